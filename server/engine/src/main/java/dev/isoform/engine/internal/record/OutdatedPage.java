package dev.isoform.engine.internal.record;

import dev.isoform.engine.internal.resolve.RecordField;
import dev.isoform.engine.internal.resolve.Texts;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.state.RemoteOptions;
import dev.isoform.internal.state.State;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Carries the answers of a page that another version of a form drew over to today's. An answer that has no place now,
 * or that today's control cannot show, goes into a {@link ChangeReport}, so that none is lost.
 */
public final class OutdatedPage {
    private final GrantedFields today;
    private final @Nullable GrantedFields drawn;
    private final Renames renames;
    private final ChangeReport report;
    private final boolean html;

    /** By their paths, with the numbers of rows. */
    private final Map<String, CarriedAnswer> answers = new LinkedHashMap<>();

    /**
     * @param drawn the version that drew the page; null if it is not known
     * @param html whether the page posted without scripts, and so left out what was not ticked
     */
    public OutdatedPage(
            GrantedFields today, @Nullable GrantedFields drawn, Renames renames, Texts texts, boolean html) {
        this.today = today;
        this.drawn = drawn;
        this.renames = renames;
        this.report = new ChangeReport(texts);
        this.html = html;
        if (drawn != null) {
            new VersionComparison(drawn, today).reportTo(report);
        }
    }

    /** What has changed. It is complete after {@link #fit}. */
    public ChangeReport report() {
        return report;
    }

    /**
     * Takes out of the draft that {@link #carry} has returned whatever today's controls cannot show.
     *
     * @param evaluation gives the state of that draft as it is at the time
     */
    public void fit(Supplier<State> evaluation, RemoteOptions remote) {
        new RedrawnPage(today, report, remote).fit(answers, evaluation);
    }

    /**
     * The answers as a draft of today's form. It has no password, and nothing that the page posted as it is stored.
     *
     * @param stored the record that the page edits, under today's names; empty for a new one
     */
    public Map<String, Object> carry(Map<String, Object> posted, Map<String, Object> stored) {
        return carry(
                drawn == null ? List.of() : drawn.layout().top(), today.layout().top(), posted, stored, "");
    }

    private Map<String, Object> carry(
            List<RecordField> before,
            List<RecordField> now,
            Map<String, Object> posted,
            Map<String, Object> stored,
            String prefix) {
        Map<String, Object> left = UntypedPost.byPath(posted);
        before.stream().filter(field -> wasOnPage(field, left)).forEach(report::wasOnPage);
        Map<String, Object> draft = new LinkedHashMap<>();
        for (RecordField field : now) {
            RecordField earlier = VersionComparison.counterpart(field, now, before);
            String key = earlier != null ? earlier.path : drawn == null ? postedName(field, left) : null;
            if (key != null && today.isEditable(field)) {
                carry(field, earlier, key, left, Holders.get(stored, field.path), draft, prefix);
            } else if (key != null && drawn == null) {
                // A page posts its readonly controls too.
                left.remove(key);
            }
        }
        left.forEach((key, value) -> reportLeft(before, left, key, value));
        return draft;
    }

    private void carry(
            RecordField field,
            @Nullable RecordField earlier,
            String key,
            Map<String, Object> left,
            @Nullable Object stored,
            Map<String, Object> draft,
            String prefix) {
        boolean unticked =
                html && earlier != null && !left.containsKey(key + Field.INACTIVE) && postsNothingWhenEmpty(earlier);
        boolean sent = left.containsKey(key) || unticked;
        Object value = left.remove(key);
        String path = field.path;
        if (left.remove(key + Field.DISCARD) != null) {
            draft.put(path + Field.DISCARD, true);
        }
        if (!sent
                || field.isPassword()
                || (drawn != null && earlier != null && (earlier.isPassword() || !drawn.isEditable(earlier)))) {
            return;
        }
        List<Map<String, Object>> rows = UntypedPost.rows(value);
        if (field.isRepeat() && (rows != null || Values.isEmpty(value))) {
            draft.put(path, carryRows(field, earlier, rows == null ? List.of() : rows, stored, prefix + path));
            return;
        }
        Object current = renames.currentOptions(field, value);
        if (UntypedPost.isAsStored(current, stored)) {
            return;
        }
        boolean keepsFiles = earlier == null || field.isFile() == earlier.isFile();
        boolean fits = rows == null && !field.isRepeat() && keepsFiles;
        if (fits) {
            draft.put(path, current);
            boolean suspect =
                    drawn == null || earlier == null || new VersionComparison(drawn, today).differs(earlier, field);
            answers.put(prefix + path, new CarriedAnswer(field, earlier, value, draft, suspect));
            if (left.containsKey(key + Field.CONFIRMATION)) {
                draft.put(path + Field.CONFIRMATION, left.remove(key + Field.CONFIRMATION));
            }
        } else {
            report.addChanged(field, earlier, value, List.of());
        }
    }

    private List<Object> carryRows(
            RecordField repeat,
            @Nullable RecordField earlier,
            List<Map<String, Object>> rows,
            @Nullable Object stored,
            String path) {
        Map<Object, Map<String, Object>> byId = new HashMap<>();
        Values.list(stored).forEach(row -> byId.put(Values.map(row).get(Paths.ROW_ID), Values.map(row)));
        List<Object> carried = new ArrayList<>();
        for (Map<String, Object> row : rows) {
            Object id = row.get(Paths.ROW_ID);
            Map<String, Object> draft = carry(
                    earlier == null ? List.of() : earlier.row,
                    repeat.row,
                    row,
                    byId.getOrDefault(id, Map.of()),
                    path + "." + carried.size() + ".");
            draft.put(Paths.ROW_ID, Values.text(id));
            carried.add(draft);
        }
        return carried;
    }

    /** A page posts nothing for a field that a condition hides. Where it posts nothing anyway, it may have had the field. */
    private boolean wasOnPage(RecordField field, Map<String, Object> posted) {
        boolean silent = field.isPassword()
                || field.isFile()
                || (drawn != null && !drawn.isEditable(field))
                || (html && (postsNothingWhenEmpty(field) || field.type.equals("radio")));
        return posted.containsKey(field.path) || (silent && !posted.containsKey(field.path + Field.INACTIVE));
    }

    private static boolean postsNothingWhenEmpty(RecordField field) {
        return field.isRepeat() || List.of("checkbox", "select", "ranking").contains(field.type);
    }

    private static @Nullable String postedName(RecordField field, Map<String, Object> posted) {
        return field.paths.stream().filter(posted::containsKey).findFirst().orElse(null);
    }

    private void reportLeft(List<RecordField> before, Map<String, Object> left, String key, @Nullable Object value) {
        RecordField earlier = RecordField.at(List.of(key), before);
        if (drawn != null) {
            if (earlier != null && drawn.isEditable(earlier) && drawn.shows(earlier)) {
                report.addUnplaced(earlier, value);
            }
        } else if (!key.startsWith("_") && UntypedPost.isPlainAnswer(key, left)) {
            report.addUnplaced(key, value);
        }
    }
}
