package dev.isoform.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Map;

/** What a command has of its process. Results go to {@code out}, and everything else to {@code err}. */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, Map<String, String> environment) {

    /** The real streams, in UTF-8 whatever the locale is. */
    static Terminal system() {
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
        return new Terminal(
                System.in,
                new PrintWriter(new FileOutputStream(FileDescriptor.out), true, UTF_8),
                new PrintWriter(System.err, true, UTF_8),
                System.getenv());
    }

    /** Says on one line what went wrong. */
    void complain(String message) {
        err.println("isoform: " + WrongCalls.printable(message));
    }

    /** Ends the command once its output goes nowhere, as after {@code | head}. */
    void requireReader() {
        if (out.checkError()) {
            throw outputLost();
        }
    }

    static CommandException outputLost() {
        return new CommandException("cannot write the output");
    }
}
