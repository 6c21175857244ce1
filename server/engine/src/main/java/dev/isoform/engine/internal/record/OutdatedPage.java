package dev.isoform.engine.internal.record;

import dev.isoform.engine.internal.resolve.RecordField;
import dev.isoform.engine.internal.resolve.Texts;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.value.Values;
import dev.isoform.internal.view.StoredText;
import dev.isoform.model.Access;
import dev.isoform.model.Population;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Carries the answers of a page that an earlier version of a form drew over to today's, and says what has changed.
 * An answer that has no place now, or whose question has changed, is repeated in words, so that none is lost.
 */
public final class OutdatedPage {
    /** What a field that is probably a password is called, for when the page's own version is not known. */
    private static final Pattern SECRET_NAME = Pattern.compile("(?i).*(pass|pwd|secret|pin\\b).*");

    private record Remark(String key, String label) {}

    private final GrantedFields today;
    private final @Nullable GrantedFields drawn;
    private final Renames renames;
    private final Texts texts;
    private final boolean html;

    /** What to say, each with the answers to repeat. */
    private final Map<Remark, List<String>> remarks = new LinkedHashMap<>();

    /**
     * @param drawn the version that drew the page; null if it is not known
     * @param html whether the page posted without scripts, and so left out what was not ticked
     */
    public OutdatedPage(
            GrantedFields today, @Nullable GrantedFields drawn, Renames renames, Texts texts, boolean html) {
        this.today = today;
        this.drawn = drawn;
        this.renames = renames;
        this.texts = texts;
        this.html = html;
        if (drawn != null) {
            compare(drawn, drawn.layout().top(), today.layout().top());
        }
    }

    public boolean knowsItsVersion() {
        return drawn != null;
    }

    private void compare(GrantedFields drawn, List<RecordField> before, List<RecordField> now) {
        List<RecordField> gone = new ArrayList<>(before);
        for (RecordField field : now) {
            RecordField earlier = earlier(field, before);
            boolean wasShown = earlier != null && isShown(drawn, earlier);
            if (!isShown(today, field)) {
                continue;
            }
            gone.remove(earlier);
            if (earlier == null || !wasShown) {
                remark("added", field.label(texts));
                continue;
            }
            if (differs(drawn, earlier, field)) {
                remark("changed", field.label(texts));
            }
            compare(drawn, earlier.row, field.row);
        }
        gone.stream().filter(field -> isShown(drawn, field)).forEach(field -> remark("removed", field.label(texts)));
    }

    private static boolean isShown(GrantedFields version, RecordField field) {
        return version.to(field).compareTo(Access.MASK) >= 0 && !field.type.equals("hidden");
    }

    private static @Nullable RecordField earlier(RecordField field, List<RecordField> before) {
        return field.paths.stream()
                .flatMap(name -> before.stream().filter(other -> other.path.equals(name)))
                .findFirst()
                .orElse(null);
    }

    private boolean differs(GrantedFields drawn, RecordField earlier, RecordField field) {
        Population population = field.object.population();
        String query = population == null ? null : population.query();
        return !earlier.meaning.equals(field.meaning)
                || (query != null
                        && !Objects.equals(
                                drawn.optionFiles().get(query),
                                today.optionFiles().get(query)));
    }

    /**
     * The answers as a draft of today's form. It has no password, and nothing that the page posted as it is stored.
     *
     * @param stored the record that the page edits, under today's names; empty for a new one
     */
    public Map<String, Object> carry(Map<String, Object> posted, Map<String, Object> stored) {
        return carry(
                drawn == null ? List.of() : drawn.layout().top(), today.layout().top(), posted, stored);
    }

    private Map<String, Object> carry(
            List<RecordField> before, List<RecordField> now, Map<String, Object> posted, Map<String, Object> stored) {
        Map<String, Object> left = byPath(posted);
        Map<String, Object> draft = new LinkedHashMap<>();
        for (RecordField field : now) {
            RecordField earlier = earlier(field, before);
            String key = earlier != null ? earlier.path : drawn == null ? postedName(field, left) : null;
            if (key != null && today.isEditable(field)) {
                carry(field, earlier, key, left, Holders.get(stored, field.path), draft);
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
            Map<String, Object> draft) {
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
        List<Map<String, Object>> rows = rows(value);
        if (field.isRepeat() && (rows != null || Values.isEmpty(value))) {
            draft.put(path, carryRows(field, earlier, rows == null ? List.of() : rows, stored));
            return;
        }
        Object current = renames.currentOptions(field, value);
        if (isAsStored(current, stored)) {
            return;
        }
        boolean keepsFiles = earlier == null || field.type.equals("file") == earlier.type.equals("file");
        boolean fits = rows == null && !field.isRepeat() && keepsFiles;
        if (fits) {
            draft.put(path, current);
            if (left.containsKey(key + Field.CONFIRMATION)) {
                draft.put(path + Field.CONFIRMATION, left.remove(key + Field.CONFIRMATION));
            }
        }
        if (!fits || (drawn != null && earlier != null && differs(drawn, earlier, field))) {
            repeat("changed", field.label(texts), earlier, value);
        }
    }

    private List<Object> carryRows(
            RecordField repeat,
            @Nullable RecordField earlier,
            List<Map<String, Object>> rows,
            @Nullable Object stored) {
        Map<Object, Map<String, Object>> byId = new HashMap<>();
        Values.list(stored).forEach(row -> byId.put(Values.map(row).get(Paths.ROW_ID), Values.map(row)));
        List<Object> carried = new ArrayList<>();
        for (Map<String, Object> row : rows) {
            Object id = row.get(Paths.ROW_ID);
            Map<String, Object> draft =
                    carry(earlier == null ? List.of() : earlier.row, repeat.row, row, byId.getOrDefault(id, Map.of()));
            draft.put(Paths.ROW_ID, Values.text(id));
            carried.add(draft);
        }
        return carried;
    }

    private static boolean isAsStored(@Nullable Object posted, @Nullable Object stored) {
        List<Object> sent = Values.items(posted);
        List<Object> kept = Values.items(stored);
        return stored != null
                && sent.size() == kept.size()
                && kept.stream()
                        .allMatch(item -> Values.indexOf(sent, item) >= 0
                                || (Values.isFile(item)
                                        && sent.contains(Values.map(item).get("id")))
                                || (item instanceof String text && sent.contains(text.replace("\n", "\r\n"))));
    }

    private static boolean postsNothingWhenEmpty(RecordField field) {
        return field.isRepeat() || field.type.equals("checkbox") || field.type.equals("select");
    }

    private static @Nullable String postedName(RecordField field, Map<String, Object> posted) {
        return field.paths.stream().filter(posted::containsKey).findFirst().orElse(null);
    }

    private void reportLeft(List<RecordField> before, Map<String, Object> left, String key, @Nullable Object value) {
        RecordField earlier = before.stream()
                .filter(field -> field.path.equals(key))
                .findFirst()
                .orElse(null);
        if (drawn != null) {
            if (earlier != null && drawn.isEditable(earlier) && isShown(drawn, earlier)) {
                Remark changed = new Remark("changed", earlier.label(texts));
                repeat(remarks.containsKey(changed) ? "changed" : "removed", changed.label(), earlier, value);
            }
        } else if (!key.startsWith("_") && !key.contains(":") && !isProbablySecret(key, left)) {
            repeat("removed", key, null, value);
        }
    }

    private static boolean isProbablySecret(String key, Map<String, Object> posted) {
        return SECRET_NAME.matcher(key).matches()
                || key.endsWith(Field.CONFIRMATION)
                || posted.containsKey(key + Field.CONFIRMATION);
    }

    /** Says that an answer cannot stay as it is. Use it for what only today's rules can tell. */
    public void reportChanged(String label, @Nullable Object answer) {
        repeat("changed", label, null, answer);
    }

    private void repeat(String key, String label, @Nullable RecordField earlier, @Nullable Object answer) {
        String text = inWords(earlier, withoutSecrets(earlier, answer));
        if (!text.isEmpty()) {
            remark(key, label).add(text);
        }
    }

    private String inWords(@Nullable RecordField field, @Nullable Object answer) {
        Population population = field == null ? null : field.object.population();
        if (population == null && (answer instanceof Boolean || (field != null && field.type.equals("checkbox")))) {
            return Values.same(answer, true) ? texts.format("server.yes", Map.of()) : "";
        }
        if (population == null) {
            return StoredText.of(answer);
        }
        Map<String, String> labels = new HashMap<>();
        population
                .choices()
                .forEach(option -> labels.put(
                        Values.text(JavaValues.in(option.value())),
                        population.translate() ? texts.text(option.label()) : option.label()));
        return Values.items(answer).stream()
                .map(item -> labels.getOrDefault(Values.text(item), StoredText.of(item)))
                .collect(Collectors.joining(", "));
    }

    private static @Nullable Object withoutSecrets(@Nullable RecordField field, @Nullable Object answer) {
        List<Map<String, Object>> rows = rows(answer);
        if (rows == null) {
            // A page without scripts posts only the id of a stored file.
            return field != null && (field.isPassword() || (field.type.equals("file") && answer instanceof String))
                    ? null
                    : answer;
        }
        List<RecordField> inner = field == null ? List.of() : field.row;
        List<Object> shown = new ArrayList<>();
        for (Map<String, Object> row : rows) {
            Map<String, Object> posted = byPath(row);
            Map<String, Object> cells = new LinkedHashMap<>();
            posted.forEach((key, value) -> {
                RecordField cell = inner.stream()
                        .filter(other -> other.path.equals(key))
                        .findFirst()
                        .orElse(null);
                if (cell != null || (field == null && !key.contains(":") && !isProbablySecret(key, posted))) {
                    Holders.putKey(cells, key, withoutSecrets(cell, value));
                }
            });
            shown.add(cells);
        }
        return shown;
    }

    private List<String> remark(String key, String label) {
        return remarks.computeIfAbsent(new Remark(key, label), unused -> new ArrayList<>());
    }

    /** What has changed, as sentences. Ask after {@link #carry}. */
    public List<String> changes() {
        List<String> sentences = new ArrayList<>();
        remarks.forEach((remark, answers) -> {
            String said = texts.format("server.outdated." + remark.key(), Map.of("label", remark.label()));
            sentences.add(
                    answers.isEmpty()
                            ? said
                            : said + " "
                                    + texts.format(
                                            "server.outdated.answer", Map.of("answer", String.join("; ", answers))));
        });
        return sentences;
    }

    /** The posted values of one form or row by their paths from it. */
    private static Map<String, Object> byPath(Map<String, Object> posted) {
        Map<String, Object> byPath = new LinkedHashMap<>();
        Paths.nest(posted).forEach((key, value) -> {
            if (value instanceof Map && !Values.isFile(value) && rows(value) == null) {
                byPath(Values.map(value)).forEach((path, inner) -> byPath.put(key + "." + path, inner));
            } else {
                byPath.put(key, value);
            }
        });
        return byPath;
    }

    /** The rows of a repeat, posted as a list or by their numbers; null for any other value. */
    private static @Nullable List<Map<String, Object>> rows(@Nullable Object value) {
        if (value instanceof Map) {
            Map<String, Object> byNumber = Paths.nest(Values.map(value));
            return byNumber.keySet().stream().anyMatch(key -> Paths.rowNumber(key) < 0)
                    ? null
                    : byNumber.keySet().stream()
                            .sorted(Comparator.comparingInt(Paths::rowNumber))
                            .map(key -> Values.map(byNumber.get(key)))
                            .toList();
        }
        return Values.isRows(value) && !Values.isEmpty(value) ? Values.each(value, Values::map) : null;
    }
}
