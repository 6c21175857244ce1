package dev.isoform.e2e.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.app.store.SqlStore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/**
 * A case is a form, a valid record, a chain of changes to the definition, and a save of one field by some role through
 * each {@link Channel}. {@code -Dcases=100000} makes a long run, and {@code -Dseed=N} starts at another form.
 */
class RecordPropertyTest {
    private static final int CASES = Integer.getInteger("cases", 2_000);
    private static final long FIRST_SEED = Long.getLong("seed", 0);

    @Test
    void aSaveChangesOnlyItsFieldAndWhatFollowsAndNoRoleSeesMoreThanBefore() {
        Map<String, Integer> seen = new TreeMap<>();
        List<Long> failed = new ArrayList<>();
        try (SqlStore store = SqlStore.open("jdbc:h2:mem:records")) {
            for (int form = 0; form * FormLife.RECORDS < CASES; form++) {
                try {
                    new FormLife(FIRST_SEED + form, store, what -> seen.merge(what, 1, Integer::sum)).check();
                } catch (AssertionError failure) {
                    // At once, since a long run goes on for many minutes.
                    System.out.println(failure.getMessage());
                    failed.add(FIRST_SEED + form);
                }
            }
        }
        System.out.println(seen);
        assertThat(failed)
                .as("the seeds of the failures that are printed above")
                .isEmpty();

        assertThat(seen)
                .containsKeys(Arrays.stream(FormChanges.Change.values())
                        .map(Enum::name)
                        .toArray(String[]::new))
                .containsKeys(
                        "a hidden answer kept",
                        "an answer cleared",
                        "a value computed again",
                        "a retired answer shown",
                        "a retired answer concealed",
                        "a save refused");
        assertThat(seen.get("a record changed")).isGreaterThan(CASES / 3);
    }
}
