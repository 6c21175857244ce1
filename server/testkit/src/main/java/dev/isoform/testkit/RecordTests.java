package dev.isoform.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.submit.NewSubmission;
import dev.isoform.submit.Submission;
import dev.isoform.submit.SubmissionChange;
import dev.isoform.submit.SubmissionQuery;
import dev.isoform.submit.SubmissionStore;
import dev.isoform.testkit.internal.Race;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Creating, reading, listing, changing and deleting records. */
abstract class RecordTests extends StoreTests {
    @Test
    void dataComesBackWithEveryDigitEveryCharacterAndItsOrder() {
        String odd = "a\0b \ud800 \udc00 😀 \\u0000 \uffff ' \" ; -- %";
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("z", new BigDecimal("9223372036854775809.10"));
        data.put("long", new BigDecimal("7".repeat(2000)));
        data.put("whole", List.of(BigDecimal.ZERO, new BigDecimal("1E+3"), new BigDecimal("-2.50")));
        data.put("tiny", new BigDecimal("1E-40"));
        data.put("nul \0 😀", odd);
        data.put("a", Arrays.asList(Map.of("n", BigDecimal.ONE), true, null, ""));
        SubmissionStore store = open();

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
    void formsOwnersAndIdsThatDifferOnlyInCaseAccentsOrSpacesAreDifferent() {
        SubmissionStore store = open();
        List<String> names =
                List.of("ada", "Ada", "ad\u00e1", "ada\u0301", "ada ", " ada", "ad_", "ada😀", "ada😁", "");
        List<Submission> all = new ArrayList<>();
        for (String name : names) {
            all.add(created(store.create(new NewSubmission("f", name, "v", ADA, List.of(), null, null))));
        }

        for (Submission record : all) {
            assertThat(store.list(new SubmissionQuery("f", record.owner(), null, 99, false))
                            .items())
                    .containsExactly(record);
            assertThat(store.read("F", record.id())).isEmpty();
            assertThat(store.read("f ", record.id())).isEmpty();
            assertThat(store.read("f", record.id() + " ")).isEmpty();
        }
    }

    @Test
    void pagesFollowCreationInBothDirectionsAndSurviveTheDeletionOfTheirCursor() {
        SubmissionStore store = open();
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
    void ofManyWritersOfOneRevisionOneWins() throws Exception {
        List<SubmissionStore> servers = List.of(open(), open());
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
}
