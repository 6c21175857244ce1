package dev.isoform.app;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code isoform.jar}. */
@Command(
        name = "isoform",
        description = "Serves, checks and converts form definitions.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 100)
public final class Main {
    private static final List<Function<Terminal, Object>> COMMANDS = List.of(
            DemoCommand::new,
            ServeCommand::new,
            CheckCommand::new,
            RetiredCommand::new,
            ValidateCommand::new,
            TokenCommand::new,
            FormatCommand::new,
            RenderCommand::new,
            ExportCommand::new);

    private Main() {}

    /** Runs a command. Exits with 0, with 1 if definitions or data are invalid, or with 2 after a wrong call. */
    public static void main(String[] arguments) {
        Logging.configure();
        System.exit(run(Terminal.system(), arguments));
    }

    static int run(Terminal terminal, String... arguments) {
        if (Arrays.stream(arguments).anyMatch(argument -> argument.indexOf('\ufffd') >= 0)) {
            return fail(
                    terminal, new CommandException("Java cannot read an argument in this locale; set LC_ALL=C.UTF-8"));
        }
        int exitCode = commandLine(terminal)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((wrong, given) -> fail(terminal, WrongCalls.explain(wrong)))
                .setExecutionExceptionHandler((failure, command, parsed) -> fail(terminal, failure))
                .execute(withHelpAsOption(arguments));
        boolean unreported =
                exitCode != CommandException.WRONG_CALL && terminal.out().checkError();
        return unreported ? fail(terminal, Terminal.outputLost()) : exitCode;
    }

    /** Returns the parser, with every command. */
    static CommandLine commandLine(Terminal terminal) {
        CommandLine commandLine = new CommandLine(new Main());
        COMMANDS.forEach(command -> commandLine.addSubcommand(command.apply(terminal)));
        commandLine
                .getCommandSpec()
                .version("isoform "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
        return commandLine;
    }

    /** Reads {@code help serve} as {@code serve --help}. */
    private static String[] withHelpAsOption(String[] arguments) {
        return arguments.length > 0 && arguments[0].equals("help")
                ? Stream.concat(Arrays.stream(arguments).skip(1), Stream.of("--help"))
                        .toArray(String[]::new)
                : arguments;
    }

    private static int fail(Terminal terminal, Exception failure) {
        CommandException known = CommandException.of(failure);
        terminal.complain(String.valueOf(known.getMessage()));
        return known.exitCode();
    }
}
