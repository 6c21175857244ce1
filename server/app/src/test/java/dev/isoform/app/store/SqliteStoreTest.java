package dev.isoform.app.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.submit.StoreUnavailableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqliteStoreTest extends StoreContract {
    @TempDir
    Path folder;

    @Override
    Database connect() {
        return Sqlite.open(folder.resolve("my forms #1 100%.db"));
    }

    @Override
    String withOwnByteLiterals(String script) {
        return script;
    }

    @Test
    void everyCommitIsSyncedToTheFileThatWasNamed() {
        try (Database database = connect()) {
            Optional<Integer> full = database.write(sql -> sql.first("PRAGMA synchronous", row -> row.getInt(1)));

            assertThat(full).contains(2);
            assertThat(folder.resolve("my forms #1 100%.db")).exists();
        }
    }

    @Test
    void aFileThatIsNoDatabaseIsRefusedAndLeftAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("notes.db"), "not a database\n".repeat(20));

        assertThatThrownBy(() -> SqlStore.sqlite(file))
                .isInstanceOf(StoreUnavailableException.class)
                .hasMessageContaining("cannot open the database " + file);
        assertThat(file).hasContent("not a database\n".repeat(20));
    }
}
