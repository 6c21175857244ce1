package dev.isoform.app;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.DefinitionException;
import dev.isoform.engine.Isoform;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The argument {@code DIR} of the commands that work on a folder of definitions. */
final class DefinitionFolder {
    @Parameters(index = "0", paramLabel = "DIR", description = "The folder with the definitions.")
    private Path path = Path.of("");

    @Mixin
    private final FunctionJars functions = new FunctionJars();

    Path path() {
        return path;
    }

    /** Loads the folder and lists its problems. If one is an error, ends the command. */
    Isoform load(Terminal terminal) {
        requireExisting(path);
        try {
            Isoform isoform = functions.engine(Definitions.read(path)).build();
            isoform.warnings().forEach(terminal.err()::println);
            return isoform;
        } catch (DefinitionException broken) {
            broken.problems().forEach(terminal.err()::println);
            throw new CommandException(path + " has " + Tally.of(broken.problems()), CommandException.INVALID);
        }
    }

    static void requireExisting(Path path) {
        if (path.toString().isEmpty() || Files.notExists(path)) {
            throw new CommandException("there is no file or folder \"" + path + "\"");
        }
    }
}
