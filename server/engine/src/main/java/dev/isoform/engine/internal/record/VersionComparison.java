package dev.isoform.engine.internal.record;

import dev.isoform.engine.internal.record.ChangeReport.Kind;
import dev.isoform.engine.internal.resolve.RecordField;
import dev.isoform.model.Population;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares the version of a form that drew a page with today's, as one caller sees them. */
record VersionComparison(GrantedFields drawn, GrantedFields today) {
    /** Reports each field that was added, changed or removed. */
    void reportTo(ChangeReport report) {
        compare(drawn.layout().top(), today.layout().top(), report);
    }

    private void compare(List<RecordField> before, List<RecordField> now, ChangeReport report) {
        List<RecordField> gone = new ArrayList<>(before);
        for (RecordField field : now) {
            if (!today.shows(field)) {
                continue;
            }
            RecordField asked = counterpart(field, now, before);
            gone.remove(asked);
            if (asked == null || !drawn.shows(asked)) {
                report.add(Kind.ADDED, field);
                continue;
            }
            if (differs(asked, field)) {
                report.add(Kind.CHANGED, field);
            }
            compare(asked.row, field.row, report);
        }
        gone.stream().filter(drawn::shows).forEach(field -> report.add(Kind.REMOVED, field));
    }

    /**
     * The field of the page that is one of today's. Either version may have the {@code formerly} that links the two:
     * the page's is the later one while servers are upgraded in turn, and after a deployment is undone.
     */
    static @Nullable RecordField counterpart(RecordField field, List<RecordField> now, List<RecordField> before) {
        RecordField earlier = RecordField.at(field.paths, before);
        return earlier != null
                ? earlier
                : before.stream()
                        .filter(later -> field.equals(RecordField.at(later.paths, now)))
                        .filter(later -> now.stream().noneMatch(other -> other.paths.contains(later.path)))
                        .findFirst()
                        .orElse(null);
    }

    /** Whether today's field asks something else than the page's did. */
    boolean differs(RecordField asked, RecordField field) {
        Population population = field.object.population();
        String query = population == null ? null : population.query();
        return !asked.meaning.equals(field.meaning)
                || (query != null
                        && !Objects.equals(
                                drawn.optionFiles().get(query),
                                today.optionFiles().get(query)));
    }
}
