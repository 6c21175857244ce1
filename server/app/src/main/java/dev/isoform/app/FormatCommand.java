package dev.isoform.app;

import dev.isoform.definition.DefinitionFormat;
import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "format", description = "Prints a definition compactly, as JSON or YAML. Comments are not kept.")
final class FormatCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "A schema, a form, or both in one file.")
    private Path file = Path.of("");

    @Option(names = "--to", paramLabel = "json|yaml", description = "Default: the format that FILE has")
    private @Nullable String format;

    private final Terminal terminal;

    FormatCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        DefinitionFormat target = target();
        DefinitionFolder.requireExisting(file);
        if (Files.isDirectory(file)) {
            throw new CommandException(file + " is a folder; name one of its files");
        }
        Definitions definitions = Definitions.read(file);
        // What the file needs from its neighbours, such as its schema, is no error here.
        Isoform.builder().definitions(definitions).problems().stream()
                .filter(problem -> !problem.isError() || definitions.problems().contains(problem))
                .forEach(terminal.err()::println);
        if (definitions.hasErrors()) {
            throw new CommandException(file + " has " + Tally.of(definitions.problems()), CommandException.INVALID);
        }
        if (!definitions.messages().isEmpty()) {
            throw new CommandException(file + " holds translations; name a schema or a form");
        }
        terminal.out().print(CommandException.explaining("--to", () -> target.write(definitions)));
    }

    private DefinitionFormat target() {
        if (format == null) {
            return file.toString().matches("(?is).*\\.jsonc?") ? DefinitionFormat.JSON : DefinitionFormat.YAML;
        }
        return switch (format.toLowerCase(Locale.ROOT)) {
            case "json" -> DefinitionFormat.JSON;
            case "yaml", "yml" -> DefinitionFormat.YAML;
            default -> throw new CommandException("--to takes json or yaml, not \"" + format + "\"");
        };
    }
}
