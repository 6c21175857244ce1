package dev.isoform.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Map;

/** One call of the command line in this JVM, and what came of it. */
record Run(int exitCode, String out, String err) {

    static Run of(Object... arguments) {
        return with(new byte[0], Map.of(), arguments);
    }

    static Run with(byte[] input, Map<String, String> environment, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Main.run(
                new Terminal(new ByteArrayInputStream(input), new PrintWriter(out), new PrintWriter(err), environment),
                words(arguments));
        return new Run(exitCode, out.toString(), err.toString());
    }

    static String[] words(Object... arguments) {
        return Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    }

    /** The one line of a wrong call. */
    String complaint() {
        assertThat(err).startsWith("isoform: ").hasLineCount(1).doesNotContain("Exception");
        assertThat(exitCode).isEqualTo(2);
        return err.substring("isoform: ".length()).strip();
    }
}
