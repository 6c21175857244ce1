package dev.isoform.app;

import dev.isoform.engine.Isoform;
import dev.isoform.engine.StoredRecords;
import dev.isoform.engine.ValueStatus;
import dev.isoform.jdbc.JdbcReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;

/** What definitions would do to the stored records, by form and field. It names no value. */
final class RecordReport {
    private final List<String> lines = new ArrayList<>();
    private long records;
    private long affected;
    private long hidden;
    private long stale;
    private int warnings;

    /**
     * Reads every record of the forms.
     *
     * @param complete whether these are all the forms that are served, so that any other is gone
     */
    RecordReport(JdbcReader store, List<Isoform> definitions, boolean complete) {
        for (String form : store.forms()) {
            List<Isoform> having = definitions.stream()
                    .filter(forms -> forms.forms().contains(form))
                    .toList();
            having.forEach(forms ->
                    inspect(store, form, forms.plan(form).withHistory(store).records()));
            if (having.isEmpty() && complete) {
                reportGone(store, form);
            }
        }
    }

    private void inspect(JdbcReader store, String form, StoredRecords today) {
        Map<String, Map<ValueStatus, Long>> counts = new TreeMap<>();
        long before = records;
        store.forEach(form, record -> {
            Map<String, ValueStatus> found = today.inspect(record.data());
            found.forEach((path, status) ->
                    counts.computeIfAbsent(path, unused -> new TreeMap<>()).merge(status, 1L, Long::sum));
            records++;
            affected += found.values().stream().anyMatch(RecordReport::isWarning) ? 1 : 0;
            hidden += found.containsValue(ValueStatus.HIDDEN) ? 1 : 0;
            stale += found.containsValue(ValueStatus.STALE) ? 1 : 0;
        });
        String total = Tally.of(records - before, "record");
        counts.forEach((path, byStatus) -> byStatus.forEach((status, count) -> add(
                form,
                isWarning(status),
                count + " of " + total + (count == 1 ? " has" : " have") + " a value for \"" + path + "\" that "
                        + fate(status))));
    }

    /** The others are ordinary in a form with a history, so they would fail every later check. */
    private static boolean isWarning(ValueStatus status) {
        return status == ValueStatus.NEWLY_RETIRED || status == ValueStatus.MISFIT;
    }

    private static String fate(ValueStatus status) {
        return switch (status) {
            case ALREADY_RETIRED -> "is already retired";
            case NEWLY_RETIRED -> "would be retired; if the field was renamed, add \"formerly\"";
            case MISFIT -> "no longer fits its type or its options";
            case HIDDEN -> "a condition hides; it is kept, but is not on the page";
            case STALE -> "would be computed differently once something that it reads is edited";
        };
    }

    private void reportGone(JdbcReader store, String form) {
        AtomicLong count = new AtomicLong();
        store.forEach(form, record -> count.incrementAndGet());
        records += count.get();
        affected += count.get();
        add(
                form,
                true,
                "the form has no definition, so its " + Tally.of(count.get(), "record")
                        + " would be retired; only the command \"retired\" could read "
                        + (count.get() == 1 ? "it" : "them"));
    }

    private void add(String form, boolean isWarning, String text) {
        lines.add(WrongCalls.printable(form + (isWarning ? ": warning: " : ": note: ") + text));
        warnings += isWarning ? 1 : 0;
    }

    List<String> lines() {
        return lines;
    }

    boolean hasWarnings() {
        return warnings > 0;
    }

    String summary(String source) {
        return "Read " + Tally.of(records, "record") + " from " + source + ": " + (affected == 0 ? "none" : affected)
                + (affected > 1 ? " have" : " has") + " values that would be retired or no longer fit"
                + clause(hidden, "answers that a condition hides")
                + clause(stale, "values that would be computed differently");
    }

    private static String clause(long count, String what) {
        return count == 0 ? "" : "; " + count + (count == 1 ? " has " : " have ") + what;
    }
}
