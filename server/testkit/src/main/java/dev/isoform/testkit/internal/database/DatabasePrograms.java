package dev.isoform.testkit.internal.database;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the servers' programs: where {@code scripts/test} or Debian has put them, or on the PATH. */
final class DatabasePrograms {
    /** Folders that are searched first, separated as in PATH. */
    private static final String VARIABLE = "ISOFORM_TEST_PATH";

    private DatabasePrograms() {}

    static Path find(String name) {
        return Stream.of(folders(System.getenv(VARIABLE)), debian(), folders(System.getenv("PATH")))
                .flatMap(List::stream)
                .map(folder -> folder.resolve(name))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        name + " is missing; run scripts/test, which installs it, or name its folder in " + VARIABLE));
    }

    private static List<Path> folders(@Nullable String list) {
        return list == null
                ? List.of()
                : Stream.of(list.split(File.pathSeparator)).map(Path::of).toList();
    }

    private static List<Path> debian() {
        File[] versions = Objects.requireNonNullElse(new File("/usr/lib/postgresql").listFiles(), new File[0]);
        return Stream.concat(
                        Stream.of(versions)
                                .sorted(Comparator.reverseOrder())
                                .map(version -> version.toPath().resolve("bin")),
                        Stream.of(Path.of("/usr/sbin")))
                .toList();
    }
}
