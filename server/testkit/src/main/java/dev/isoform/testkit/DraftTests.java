package dev.isoform.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.submit.Creation;
import dev.isoform.submit.DraftStore;
import dev.isoform.submit.FileContent;
import dev.isoform.submit.StoredDraft;
import dev.isoform.submit.Submission;
import dev.isoform.submit.SubmissionStore;
import dev.isoform.testkit.internal.Race;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The optional ability to keep half-filled forms. */
abstract class DraftTests extends StoreTests {
    private static final byte[] LARGE = new byte[600_000];

    private final Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);

    private StoredDraft draft(String id, @Nullable String owner, long revision, int days) {
        Map<String, Object> data = Map.of("values", Arrays.asList("a\0😀", new BigDecimal("1.50"), null));
        return new StoredDraft(id, "f", owner, revision, now.plus(days, ChronoUnit.DAYS), 100, data);
    }

    private static StoredDraft saved(DraftStore store, StoredDraft draft, FileContent... files) {
        assertThat(store.saveDraft(draft, List.of(files), Set.of())).isTrue();
        return draft;
    }

    @Test
    void aDraftComesBackWholeUntilItExpiresAndIsNoRecord() {
        DraftStore store = open(DraftStore.class);
        StoredDraft guests = saved(store, draft("g".repeat(64), null, 1, 1));
        StoredDraft latest = saved(store, draft("b", "ada", 1, 3));
        saved(store, draft("a", "ada", 1, 2));
        saved(store, draft("expired", "ada", 1, -1));

        DraftStore other = open(DraftStore.class);
        assertThat(other.draft("f", guests.id())).contains(guests);
        assertThat(other.draft("g", guests.id())).isEmpty();
        assertThat(List.of("expired", "B", "b ", "\0'%", "b".repeat(9000)))
                .allMatch(id -> other.draft("f", id).isEmpty());
        assertThat(other.latestDraft("f", "ada")).contains(latest);
        assertThat(other.latestDraft("f", "Ada")).isEmpty();
        assertThat(List.of(other.draftBytes(null), other.draftBytes("ada"), other.draftBytes("bob")))
                .containsExactly(100L, 200L, 0L);
        assertThat(everything(open())).isEmpty();
    }

    @Test
    void ofManySavesOverOneRevisionOneWinsWithItsFiles() throws Exception {
        DraftStore store = open(DraftStore.class);
        StoredDraft first = saved(store, draft("a", null, 1, 1), file("old", LARGE));
        StoredDraft next = draft("a", null, 2, 2);

        List<Boolean> won =
                Race.of(4, lane -> store.saveDraft(next, List.of(file("new" + lane, LARGE)), Set.of("old")));

        assertThat(won).containsOnlyOnce(true);
        for (int lane = 0; lane < won.size(); lane++) {
            assertThat(store.openDraftFile(next, "new" + lane).isPresent()).isEqualTo(won.get(lane));
        }
        assertThat(store.openDraftFile(next, "old")).isEmpty();
        assertThat(store.deleteDraft(first)).isFalse();
        assertThat(store.deleteDraft(next)).isTrue();
        assertThat(store.draft("f", "a")).isEmpty();
        assertThat(store.openDraftFile(next, "new" + won.indexOf(true))).isEmpty();
    }

    @Test
    void aDraftThatSeveralServersSubmitGivesOneRecordWithItsFiles() throws Exception {
        List<DraftStore> servers = List.of(open(DraftStore.class), open(DraftStore.class));
        StoredDraft draft = saved(servers.get(0), draft("a", null, 1, 1), file("scan", LARGE));

        List<Optional<Creation>> outcomes = Race.of(4, lane -> {
            DraftStore store = servers.get(lane % 2);
            FileContent scan = new FileContent(
                    "scan", () -> store.openDraftFile(draft, "scan").orElseThrow());
            return store.submitDraft(draft, () -> ((SubmissionStore) store).create(request(null, null, scan)));
        });

        assertThat(outcomes).filteredOn(Optional::isPresent).hasSize(1);
        List<Submission> records = everything(open());
        assertThat(records).hasSize(1);
        assertThat(open().openFile(records.get(0), "scan").orElseThrow()).hasBinaryContent(LARGE);
        assertThat(servers.get(1).draft("f", "a")).isEmpty();
        assertThat(servers.get(1).openDraftFile(draft, "scan")).isEmpty();
    }

    @Test
    void aSubmissionThatStoresNoRecordLeavesItsDraft() {
        DraftStore store = open(DraftStore.class);
        StoredDraft draft = saved(store, draft("a", null, 1, 1), file("scan", LARGE));

        assertThat(store.submitDraft(draft, Creation.TicketSpent::new)).containsInstanceOf(Creation.TicketSpent.class);
        assertThatThrownBy(() -> store.submitDraft(draft, () -> {
                    throw new IllegalStateException("failed");
                }))
                .hasMessage("failed");

        assertThat(store.draft("f", "a")).contains(draft);
        assertThat(store.openDraftFile(draft, "scan")).isPresent();
    }
}
