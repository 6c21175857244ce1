package dev.isoform.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.submit.Creation;
import dev.isoform.submit.FileContent;
import dev.isoform.submit.NewSubmission;
import dev.isoform.submit.ReferenceFormat;
import dev.isoform.submit.ReferenceStore;
import dev.isoform.submit.Submission;
import dev.isoform.testkit.internal.Race;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The optional ability to give each record a reference. */
abstract class ReferenceTests extends StoreTests {
    private static final ReferenceFormat ORDERS = ReferenceFormat.of("PO-###");

    private static @Nullable String next(ReferenceStore store, String form, String pattern) {
        NewSubmission request = new NewSubmission(form, null, "v1", ADA, List.of(), null, null);
        String id = created(store.create(request, ReferenceFormat.of(pattern))).id();
        return store.references(form, List.of(id)).get(id);
    }

    @Test
    void serversThatCreateAtOnceNumberTheRecordsWithNoGapAndNoRepeat() throws Exception {
        List<ReferenceStore> servers = List.of(open(ReferenceStore.class), open(ReferenceStore.class));

        List<List<String>> given = Race.of(
                8,
                lane -> IntStream.range(0, 4)
                        .mapToObj(i -> String.valueOf(next(servers.get(lane % 2), "f", "#")))
                        .toList());

        assertThat(given.stream().flatMap(List::stream).map(Integer::valueOf))
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.rangeClosed(1, 32).boxed().toList());
    }

    @Test
    void aRetryASpentTicketAndAFailureUseUpNoNumber() throws Exception {
        ReferenceStore store = open(ReferenceStore.class);
        FileContent broken = new FileContent("a", () -> {
            throw new IOException("unreadable");
        });

        assertThat(Race.of(4, lane -> store.create(request(KEY, ticket), ORDERS)))
                .filteredOn(Creation.Created.class::isInstance)
                .hasSize(1);
        assertThat(store.create(request(null, ticket), ORDERS)).isInstanceOf(Creation.TicketSpent.class);
        assertThatThrownBy(() -> store.create(request(null, null, broken), ORDERS))
                .isInstanceOf(RuntimeException.class);

        assertThat(next(store, "f", "PO-###")).isEqualTo("PO-002");
    }

    @Test
    void eachFormAndEachSeriesCountsByItselfAndSkipsWhatIsTaken() {
        ReferenceStore store = open(ReferenceStore.class);

        assertThat(next(store, "f", "A1#")).isEqualTo("A11");
        assertThat(next(store, "g", "A1#")).isEqualTo("A11");
        assertThat(next(store, "f", "A#1")).isEqualTo("A21");
        assertThat(next(store, "f", "A1###")).isEqualTo("A1002");
        assertThat(next(store, "f", "Ü #/é")).isEqualTo("Ü 1/é");
        assertThat(next(store, "f", "random")).matches("[2-9A-Z]{4}-[2-9A-Z]{4}");
    }

    @Test
    void aReferenceOutlivesItsRecordAndIsFoundOnlyInItsForm() {
        ReferenceStore store = open(ReferenceStore.class);
        Submission plain = created(open().create(request(null, null)));
        Submission deleted = created(store.create(request(null, null), ORDERS));
        open().delete(deleted);

        assertThat(store.references("f", List.of(plain.id(), deleted.id(), "a\0'%")))
                .isEqualTo(Map.of(deleted.id(), "PO-001"));
        assertThat(store.references("g", List.of(deleted.id()))).isEmpty();
        assertThat(store.references("f", List.of())).isEmpty();
        assertThat(next(store, "f", "PO-###")).isEqualTo("PO-002");
    }
}
