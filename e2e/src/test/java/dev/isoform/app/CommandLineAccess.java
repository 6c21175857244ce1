package dev.isoform.app;

import picocli.CommandLine.Model.CommandSpec;

/** Lets tests in other packages read the commands and their flags. */
public final class CommandLineAccess {
    private CommandLineAccess() {}

    public static CommandSpec commands() {
        return Main.commandLine(Terminal.system()).getCommandSpec();
    }
}
