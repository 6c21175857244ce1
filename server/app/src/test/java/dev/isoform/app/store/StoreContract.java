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
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What the store does on either database. */
abstract class StoreContract {
    private static final Map<String, Object> ADA = Map.of("name", "Ada");
    private static final IdempotencyKey KEY = new IdempotencyKey("ada", "k1", "print");
    private final Ticket ticket = new Ticket("t1", Instant.now().plusSeconds(3600));

    private final List<SqlStore> opened = new CopyOnWriteArrayList<>();

    /** A new way into this test's database, as another server would have. */
    abstract Database connect();

    /** Turns the fixture's X'…' literals into this database's. */
    abstract String withOwnByteLiterals(String script);

    @AfterEach
    void closeStores() {
        opened.forEach(SqlStore::close);
    }

    @Test
    void dataComesBackWithEveryDigitEveryCharacterAndItsOrder() {
        String odd = "a\0b \ud800 \udc00 😀 \\u0000 \uffff ' \" ; -- %";
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("z", new BigDecimal("9223372036854775809.10"));
        data.put("long", new BigDecimal("7".repeat(2000)));
        data.put("tiny", new BigDecimal("1E-40"));
        data.put("nul \0 😀", odd);
        data.put("a", Arrays.asList(Map.of("n", BigDecimal.ONE), true, null, ""));
        SqlStore store = open();

        Submission created = created(store.create(new NewSubmission(odd, odd, odd, data, List.of(), null, null)));

        Submission read = open().read(odd, created.id()).orElseThrow();
        assertThat(read).isEqualTo(created);
        assertThat(read.data()).containsExactlyEntriesOf(data);
        assertThat(store.read("other", created.id())).isEmpty();
        assertThat(store.read(odd, odd)).isEmpty();
        assertThat(store.openFile(created, odd)).isEmpty();
        assertThat(store.list(new SubmissionQuery(odd, odd, null, 9, false)).items())
                .containsExactly(created);
        assertThat(store.list(new SubmissionQuery(odd, odd.replace('\ud800', '?'), odd, 9, true))
                        .items())
                .isEmpty();
    }

    @Test
    void pagesFollowCreationInBothDirectionsAndSurviveTheDeletionOfTheirCursor() {
        SqlStore store = open();
        List<Submission> all = new ArrayList<>();
        for (String owner : Arrays.asList("ada", null, "bob", "ada", "ada")) {
            all.add(created(store.create(new NewSubmission("f", owner, "v", ADA, List.of(), null, null))));
        }
        store.create(new NewSubmission("other", "ada", "v", ADA, List.of(), null, null));

        assertThat(store.list(new SubmissionQuery("f", null, null, 2, false)).items())
                .isEqualTo(all.subList(0, 2));
        store.delete(all.get(1));
        assertThat(store.list(new SubmissionQuery("f", null, all.get(1).id(), 9, false))
                        .items())
                .isEqualTo(all.subList(2, 5));
        assertThat(store.list(new SubmissionQuery("f", "ada", all.get(4).id(), 9, true))
                        .items())
                .containsExactly(all.get(3), all.get(0));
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
    void ofManyWritersOfOneRevisionOneWins() throws Exception {
        List<SqlStore> servers = List.of(open(), open());
        Submission first = created(servers.get(0).create(request(null, null)));

        List<Optional<Submission>> results = Race.of(
                8,
                lane -> servers.get(lane % 2)
                        .update(first, new SubmissionChange(Map.of("by", "" + lane), List.of(), Set.of())));

        Submission stored = servers.get(0).read("f", first.id()).orElseThrow();
        assertThat(results.stream().flatMap(Optional::stream)).containsExactly(stored);
        assertThat(stored.revision()).isEqualTo(2);
        assertThat(servers.get(1).delete(first)).isFalse();
        assertThat(servers.get(1).delete(stored)).isTrue();
        assertThat(servers.get(0).read("f", first.id())).isEmpty();
    }

    @Test
    void retriesThatRaceMakeOneRecordAlthoughTheirTicketIsSpent() throws Exception {
        List<SqlStore> servers = List.of(open(), open());

        List<Creation> outcomes = Race.of(8, lane -> servers.get(lane % 2).create(request(KEY, ticket)));

        List<Submission> stored = everything(servers.get(0));
        assertThat(stored).hasSize(1);
        assertThat(outcomes)
                .containsOnlyOnce(new Creation.Created(stored.get(0)))
                .filteredOn(new Creation.Repeated(new Receipt(stored.get(0).id(), "print"))::equals)
                .hasSize(7);
    }

    @Test
    void aKeyBelongsToOneCallerAndFormAndOutlivesItsRecord() {
        SqlStore store = open();
        Submission first = created(store.create(request(KEY, null)));
        store.delete(first);

        assertThat(store.receipt("f", new IdempotencyKey("ada", "k1", "another")))
                .contains(new Receipt(first.id(), "print"));
        assertThat(store.receipt("g", KEY)).isEmpty();
        assertThat(store.receipt("f", new IdempotencyKey("bob", "k1", "print"))).isEmpty();
        assertThat(store.receipt("f", new IdempotencyKey("adak", "1", "print"))).isEmpty();
    }

    @Test
    void aTicketLetsOneSubmissionThroughAndTheOthersLeaveNoReceipt() throws Exception {
        List<SqlStore> servers = List.of(open(), open());

        List<Boolean> kept = Race.of(8, lane -> {
            IdempotencyKey key = new IdempotencyKey("", "k" + lane, "print");
            boolean refused = servers.get(lane % 2).create(request(key, ticket)) instanceof Creation.TicketSpent;
            assertThat(servers.get(0).receipt("f", key).isEmpty()).isEqualTo(refused);
            return !refused;
        });

        assertThat(kept).containsOnlyOnce(true);
        assertThat(everything(servers.get(0))).hasSize(1);
        assertThat(servers.get(1).spend(ticket)).isFalse();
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
    void filesOfAnySizeComeBackWhole() throws IOException {
        SqlStore store = open();
        for (int size : List.of(0, 1, FileChunks.CHUNK_BYTES, 2 * FileChunks.CHUNK_BYTES + 1)) {
            byte[] bytes = new byte[size];
            new Random(size).nextBytes(bytes);

            Submission created = created(store.create(request(null, null, file("a", bytes))));

            assertThat(store.openFile(created, "a").orElseThrow().readAllBytes())
                    .isEqualTo(bytes);
        }
    }

    @Test
    void filesChangeAndGoWithTheirRecordAndADownloadIsNeverCutShortSilently() {
        SqlStore store = open();
        Submission first = created(store.create(request(null, null, file("a", new byte[1]))));
        SubmissionChange swap =
                new SubmissionChange(ADA, List.of(file("b", new byte[FileChunks.CHUNK_BYTES + 1])), Set.of("a"));

        Submission second = store.update(first, swap).orElseThrow();
        assertThat(store.openFile(second, "a")).isEmpty();
        assertThat(store.openFile(created(store.create(request(null, null))), "b"))
                .isEmpty();
        InputStream download = store.openFile(second, "b").orElseThrow();
        store.delete(second);

        assertThat(store.openFile(second, "b")).isEmpty();
        assertThatThrownBy(download::readAllBytes).hasMessage("the file was deleted while it was being read");
    }

    @Test
    void aWriteThatFailsHalfWayLeavesNothing() {
        SqlStore store = open();
        FileContent broken = new FileContent("a", () -> {
            throw new IOException("gone");
        });

        assertThatThrownBy(() -> store.create(request(KEY, ticket, broken))).isInstanceOf(UncheckedIOException.class);
        Submission retried = created(store.create(request(KEY, ticket)));
        assertThatThrownBy(() -> store.update(retried, new SubmissionChange(Map.of(), List.of(broken), Set.of())))
                .isInstanceOf(UncheckedIOException.class);

        assertThat(everything(store)).containsExactly(retried);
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

    private static FileContent file(String id, byte[] bytes) {
        return new FileContent(id, () -> new ByteArrayInputStream(bytes));
    }

    private static Submission created(Creation outcome) {
        return ((Creation.Created) outcome).submission();
    }

    private static List<Submission> everything(SqlStore store) {
        return store.list(new SubmissionQuery("f", null, null, 100, false)).items();
    }
}
