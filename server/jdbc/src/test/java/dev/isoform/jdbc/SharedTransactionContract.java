package dev.isoform.jdbc;

import static dev.isoform.jdbc.Fixture.ADA;
import static dev.isoform.jdbc.Fixture.KEY;
import static dev.isoform.jdbc.Fixture.add;
import static dev.isoform.jdbc.Fixture.desk;
import static dev.isoform.jdbc.Fixture.everything;
import static dev.isoform.jdbc.Fixture.request;
import static dev.isoform.testkit.internal.database.TestDatabase.column;
import static dev.isoform.testkit.internal.database.TestDatabase.execute;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.isoform.captcha.Ticket;
import dev.isoform.submit.Creation;
import dev.isoform.submit.Desk;
import dev.isoform.submit.Post;
import dev.isoform.submit.RefusedException;
import dev.isoform.submit.StoreUnavailableException;
import dev.isoform.submit.Submission;
import dev.isoform.submit.SubmissionChange;
import dev.isoform.submit.SubmissionView;
import dev.isoform.testkit.internal.Race;
import dev.isoform.testkit.internal.database.TestDatabase;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A handler writes the name to a table of the application's own, in the transaction that stores the record. */
abstract class SharedTransactionContract {
    Fixture database;
    JdbcStore store;
    private final TestDatabase kind;

    SharedTransactionContract(TestDatabase kind) {
        this.kind = kind;
    }

    abstract JdbcStore open(DataSource pool);

    abstract void audit(String name) throws Exception;

    @BeforeEach
    void openStore(@TempDir Path folder) {
        database = new Fixture(kind.newUrl(folder));
        store = open(database.pool());
        execute(database.url, "CREATE TABLE audit (name VARCHAR(20) PRIMARY KEY)");
    }

    @AfterEach
    void closePools() {
        database.close();
    }

    Desk auditing() {
        return desk(store, submitted -> audit((String) submitted.data().get("name")));
    }

    List<String> audited() {
        return column(database.url, "SELECT name FROM audit ORDER BY name");
    }

    @Test
    void theHandlersWritesAreCommittedWithTheRecord() {
        String id = auditing().create(Post.of(ADA)).id();
        auditing().patch(id, Post.of(Map.of("name", "Bob")), List.of());

        assertThat(audited()).containsExactly("Ada", "Bob");
        assertThat(database.store().read("f", id).orElseThrow().data()).containsEntry("name", "Bob");
    }

    @Test
    void aHandlerThatRefusesLeavesNoneOfItsWrites() {
        Desk desk = desk(store, submitted -> {
            audit("Ada");
            throw RefusedException.invalid("name", "taken", "Taken.");
        });

        assertThatThrownBy(() -> desk.create(Post.of(ADA))).isInstanceOf(RefusedException.class);

        assertThat(audited()).isEmpty();
        assertThat(everything(store)).isEmpty();
    }

    @Test
    void aWriteOfTheHandlerThatFailsEvenAtTheCommitLeavesNoRecordAndNoKey() {
        execute(database.url, "INSERT INTO audit VALUES ('Ada')");
        Post post = Post.of(ADA).withIdempotencyKey("k1");

        assertThat(catchThrowable(() -> auditing().create(post))).isNotInstanceOf(StoreUnavailableException.class);

        assertThat(everything(store)).isEmpty();
        assertThat(store.receipt("f", KEY)).isEmpty();
    }

    @Test
    void aTicketThatTurnsOutSpentUndoesTheWorkBeforeIt() {
        Ticket ticket = new Ticket("t1", Instant.now().plusSeconds(60));
        store.spend(ticket);

        store.inTransaction(
                () -> {
                    auditing().create(Post.of(ADA));
                    return store.create(request(null, ticket));
                },
                Creation.Created.class::isInstance);

        assertThat(audited()).isEmpty();
        assertThat(everything(store)).isEmpty();
    }

    @Test
    void ofRetriesOnSeveralServersOnlyTheStoredOneKeepsItsHandlersWrites() throws Exception {
        // Each desk has its own queue of retries, as each server has.
        List<String> ids = Race.of(
                4,
                lane -> desk(store, submitted -> audit("lane " + lane))
                        .create(Post.of(ADA).withIdempotencyKey("k1"))
                        .id());

        assertThat(ids).containsOnly(everything(store).get(0).id());
        assertThat(audited()).hasSize(1);
    }

    @Test
    void aKeyThatAnotherServerStoresWhileTheHandlerRunsUndoesTheHandler() {
        assumeFalse(kind == TestDatabase.SQLITE, "nobody else can write while the handler runs");
        Post post = Post.of(ADA).withIdempotencyKey("k1");
        Desk other = desk(database.store(), submitted -> {});

        SubmissionView answer = desk(store, submitted -> {
                    // On MariaDB, reading gives the transaction a snapshot without the other server's key.
                    assertThat(everything(store)).isEmpty();
                    audit("Ada");
                    other.create(post);
                })
                .create(post);

        assertThat(everything(store)).extracting(Submission::id).containsExactly(answer.id());
        assertThat(audited()).isEmpty();
    }

    @Test
    void aPatchThatLosesARaceKeepsOnlyTheWritesOfItsSecondTry() {
        assumeFalse(kind == TestDatabase.SQLITE, "nobody else can write while the handler runs");
        JdbcStore other = database.store();
        Submission first = add(other, ADA);
        AtomicInteger tries = new AtomicInteger();

        desk(store, submitted -> {
                    audit("try " + tries.incrementAndGet());
                    other.update(first, new SubmissionChange(ADA, List.of(), Set.of()));
                })
                .patch(first.id(), Post.of(Map.of("name", "Bob")), List.of());

        assertThat(audited()).containsExactly("try 2");
        assertThat(other.read("f", first.id()).orElseThrow().revision()).isEqualTo(3);
    }
}
