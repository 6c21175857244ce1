package dev.isoform.app;

import dev.isoform.app.store.ReadOnlyDatabase;
import dev.isoform.jdbc.JdbcReader;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that only read records. They name the store that {@code serve} would use with them. */
final class RecordSource {
    @Option(names = "--data", paramLabel = "DIR", description = "Read the records that serve keeps with this --data.")
    private @Nullable Path data;

    @Option(names = "--db", paramLabel = "JDBC-URL", description = "Read the records in this database.")
    private @Nullable String database;

    boolean isGiven() {
        return data != null || database != null;
    }

    /** Where the records are, in words that have no password. */
    String name(Terminal terminal) {
        return url(terminal) == null ? file().toString() : "the database of " + option(terminal);
    }

    /** Opens the store for the time of some work. A failure of the store ends the command. */
    <T> T read(Terminal terminal, Function<JdbcReader, T> work) {
        String url = url(terminal);
        if (url == null || url.startsWith("jdbc:sqlite:")) {
            SqliteLibrary.load();
        }
        return CommandException.explaining(option(terminal), () -> {
            try (ReadOnlyDatabase opened = url == null ? ReadOnlyDatabase.sqlite(file()) : ReadOnlyDatabase.open(url)) {
                return work.apply(opened.reader());
            }
        });
    }

    private @Nullable String url(Terminal terminal) {
        return database == null ? terminal.environment().get(DataFolder.DATABASE_VARIABLE) : database;
    }

    private String option(Terminal terminal) {
        return database != null ? "--db" : url(terminal) == null ? "--data" : DataFolder.DATABASE_VARIABLE;
    }

    private Path file() {
        return new DataFolder(data == null ? Path.of(DataFolder.USUAL) : data).databaseFile();
    }
}
