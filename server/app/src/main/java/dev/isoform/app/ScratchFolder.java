package dev.isoform.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A temporary folder for plain files, which goes with them when it is closed. */
final class ScratchFolder implements AutoCloseable {
    private final Path path;

    ScratchFolder() {
        try {
            path = Files.createTempDirectory("isoform-");
        } catch (IOException e) {
            throw new CommandException("cannot make a temporary folder: " + CommandException.reason(e)
                    + "; name a writable one with java -Djava.io.tmpdir=DIR");
        }
    }

    Path path() {
        return path;
    }

    @Override
    public void close() {
        try (Stream<Path> files = Files.list(path)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
            Files.delete(path);
        } catch (IOException e) {
            throw new CommandException("cannot remove " + path + ": " + CommandException.reason(e));
        }
    }
}
