package dev.isoform.jdbc;

import static dev.isoform.jdbc.Fixture.ADA;
import static dev.isoform.jdbc.Fixture.KEY;
import static dev.isoform.jdbc.Fixture.add;
import static dev.isoform.jdbc.Fixture.everything;
import static dev.isoform.jdbc.Fixture.file;
import static dev.isoform.jdbc.Fixture.request;
import static dev.isoform.testkit.internal.database.TestDatabase.execute;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.submit.Creation;
import dev.isoform.submit.Submission;
import dev.isoform.testkit.internal.database.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class H2StoreTest extends JdbcStoreContract {
    /** With the settings by which applications make H2 behave like MySQL. */
    @Override
    String newUrl() {
        return TestDatabase.H2.newUrl(folder) + ";MODE=MySQL;DATABASE_TO_LOWER=TRUE;IGNORECASE=TRUE";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Regular", "PostgreSQL", "MariaDB", "MSSQLServer", "DB2", "Regular;DATABASE_TO_UPPER=FALSE"})
    void itWorksInMemoryInOtherModes(String mode) {
        try (Fixture memory = new Fixture("jdbc:h2:mem:modes;MODE=" + mode)) {
            memory.store().create(request(KEY, null, file(0)));
            JdbcStore store = memory.builder().migrate(false).build();
            store.keepDefinition("f", "v", "");

            assertThat(store.create(request(KEY, null))).isInstanceOf(Creation.Repeated.class);
            assertThat(store.openFile(everything(store).get(0), "a").orElseThrow())
                    .isEmpty();
            assertThat(store.definition("f", "v")).contains("");
        }
    }

    @ParameterizedTest
    @CsvSource({"MODE=Oracle, remove MODE=Oracle", "COLLATION=ENGLISH STRENGTH PRIMARY, has a COLLATION"})
    void aSettingThatWouldConfuseTextsIsRefusedAtTheStart(String setting, String refusal) {
        try (Fixture memory = new Fixture("jdbc:h2:mem:unfit;" + setting)) {
            assertThatThrownBy(memory::store).hasMessageContaining(refusal);
        }
    }

    @Test
    void aCommitSurvivesACrashWhateverTheWriteDelay() {
        String url = "jdbc:h2:" + folder.resolve("delayed") + ";WRITE_DELAY=60000";
        Submission created;
        try (Fixture before = new Fixture(url)) {
            created = add(before.store(), ADA);
            execute(url, "SHUTDOWN IMMEDIATELY");
        }

        try (Fixture after = new Fixture(url)) {
            assertThat(everything(after.store())).containsExactly(created);
        }
    }

    @Test
    void aUserWhoCannotFlushIsRefusedWhileWritesAreDelayed() {
        String url = "jdbc:h2:" + folder.resolve("shared");
        try (Fixture admin = new Fixture(url);
                Fixture modest = new Fixture(url + ";USER=modest;PASSWORD=p")) {
            admin.store();
            execute(url, "CREATE USER modest PASSWORD 'p'", "GRANT ALL ON SCHEMA PUBLIC TO modest");
            assertThatThrownBy(modest::store).hasMessageContaining("SET WRITE_DELAY 0");

            execute(url, "SET WRITE_DELAY 0");

            add(modest.store(), ADA);
        }
    }
}
