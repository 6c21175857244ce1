package dev.isoform.app.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.captcha.Ticket;
import dev.isoform.submit.Creation;
import dev.isoform.submit.FileContent;
import dev.isoform.submit.IdempotencyKey;
import dev.isoform.submit.NewSubmission;
import dev.isoform.submit.Receipt;
import dev.isoform.submit.StoreUnavailableException;
import dev.isoform.submit.Submission;
import dev.isoform.submit.SubmissionChange;
import dev.isoform.submit.SubmissionPage;
import dev.isoform.submit.SubmissionQuery;
import dev.isoform.testkit.SubmissionStoreContract;
import dev.isoform.testkit.internal.Race;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What the SQL store does on either database, beyond what every store must. */
abstract class StoreContract extends SubmissionStoreContract {
    private static final Map<String, Object> ADA = Map.of("name", "Ada");
    private static final IdempotencyKey KEY = new IdempotencyKey("ada", "k1", "print");
    private final Ticket ticket = new Ticket("t1", Instant.now().plusSeconds(3600));

    private final List<SqlStore> opened = new CopyOnWriteArrayList<>();

    /** A new way into this test's database, as another server would have. */
    abstract Database connect();

    /** Turns the fixture's X'…' literals into this database's. */
    abstract String withOwnByteLiterals(String script);

    @Override
    protected SqlStore openStore() {
        return new SqlStore(connect(), Clock.systemUTC());
    }

    @AfterEach
    void closeStores() {
        opened.forEach(SqlStore::close);
    }

    @Test
    void aPageOfLargeRecordsIsShortAndSaysWhereToGoOn() {
        SqlStore store = open();
        Map<String, Object> large = Map.of("text", "x".repeat(SubmissionRows.PAGE_BYTES / 2));
        List<Submission> all = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            all.add(created(store.create(new NewSubmission("f", null, "v", large, List.of(), null, null))));
        }

        assertThat(store.list(new SubmissionQuery("f", null, null, 9, false)))
                .isEqualTo(new SubmissionPage(all.subList(0, 2), all.get(1).id()));
        assertThat(store.list(new SubmissionQuery("f", null, all.get(1).id(), 1, false)))
                .isEqualTo(new SubmissionPage(all.subList(2, 3), null));
    }

    @Test
    void expiredKeysAndTicketsAreForgotten() {
        open().create(request(KEY, ticket));

        SqlStore nextDay = open(Duration.ofDays(1));
        assertThat(nextDay.spend(ticket)).isTrue();
        assertThat(nextDay.receipt("f", KEY)).isPresent();
        assertThat(open(OnceOnly.RECEIPT_LIFETIME.plusHours(1)).create(request(KEY, null)))
                .isInstanceOf(Creation.Created.class);
    }

    @Test
    void serversThatStartAtOnceMigrateOnce() throws Exception {
        Race.of(6, lane -> open().create(request(null, null)));

        assertThat(everything(open())).hasSize(6);
    }

    @Test
    void aDatabaseOfALaterVersionIsRefused() {
        open();
        try (Database database = connect()) {
            database.write(sql -> sql.update("INSERT INTO isoform_migration (version) VALUES (99)"));
        }

        assertThatThrownBy(this::open).hasMessageContaining("schema version 99", "run the newer Isoform");
    }

    @Test
    void aDatabaseOfSchemaVersion1OpensWhole() throws IOException {
        try (Database database = connect();
                InputStream fixture = getClass().getResourceAsStream("version-1.sql")) {
            String script = withOwnByteLiterals(new String(fixture.readAllBytes(), UTF_8));
            database.write(sql -> {
                sql.run(script);
                return true;
            });
        }
        SqlStore store = open();

        Submission order = new Submission(
                "019b3f00-0000-7000-8000-000000000001",
                "order",
                "corp\\ada",
                "5d41402a",
                3,
                Instant.parse("2026-01-01T00:00:00Z"),
                Instant.parse("2026-01-02T00:00:00Z"),
                Map.of(
                        "name",
                        "Zoë\0",
                        "paid",
                        false,
                        "lines",
                        List.of(Map.of("_id", "r1", "price", new BigDecimal("1234567890123456789.10"))),
                        "note",
                        Map.of("id", "f1", "name", "a.txt", "size", new BigDecimal(2), "type", "text/plain")));
        assertThat(store.list(new SubmissionQuery("order", "corp\\ada", null, 9, false))
                        .items())
                .containsExactly(order);
        assertThat(store.openFile(order, "f1").orElseThrow()).hasContent("hi");
        assertThat(store.receipt("order", KEY)).contains(new Receipt(order.id(), "print"));
        assertThat(store.spend(ticket)).isFalse();
        assertThat(store.update(order, new SubmissionChange(ADA, List.of(), Set.of())))
                .isPresent();
    }

    @Test
    void aClosedStoreIsUnavailable() {
        SqlStore store = open();
        store.checkHealth();
        store.close();

        assertThatThrownBy(store::checkHealth).isInstanceOf(StoreUnavailableException.class);
    }

    private SqlStore open() {
        return open(Duration.ZERO);
    }

    private SqlStore open(Duration later) {
        SqlStore store = new SqlStore(connect(), Clock.offset(Clock.systemUTC(), later));
        opened.add(store);
        return store;
    }

    static NewSubmission request(IdempotencyKey key, Ticket ticket, FileContent... files) {
        return new NewSubmission("f", "ada", "v1", ADA, List.of(files), key, ticket);
    }

    private static Submission created(Creation outcome) {
        return ((Creation.Created) outcome).submission();
    }

    private static List<Submission> everything(SqlStore store) {
        return store.list(new SubmissionQuery("f", null, null, 100, false)).items();
    }
}
