package dev.isoform.engine.internal.record;

import dev.isoform.engine.internal.resolve.RecordField;
import dev.isoform.engine.internal.resolve.Texts;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.plan.Choice;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.Interpolation;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Values;
import dev.isoform.internal.view.StoredText;
import dev.isoform.model.Population;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells a person which questions have changed under their page, and repeats their answers to those in words. */
public final class ChangeReport {
    enum Kind {
        ADDED,
        CHANGED,
        REMOVED,
        COMPUTED
    }

    private record Remark(Kind kind, String label) {}

    private final Texts texts;

    /** What to say, each with the answers to repeat. */
    private final Map<Remark, List<String>> remarks = new LinkedHashMap<>();

    /** The fields that each remark is about. One with no answer to repeat is made only while a field is left here. */
    private final Map<Remark, Set<RecordField>> subjects = new HashMap<>();

    /** Today's fields that are new or changed, or have lost an answer. */
    private final Set<RecordField> named = new HashSet<>();

    private final Set<RecordField> onOldPage = new HashSet<>();

    public ChangeReport(Texts texts) {
        this.texts = texts;
    }

    void add(Kind kind, RecordField field) {
        Remark remark = new Remark(kind, field.label(texts));
        answersOf(remark);
        subjects.computeIfAbsent(remark, unused -> new HashSet<>()).add(field);
        named.add(field);
    }

    boolean names(RecordField field) {
        return named.contains(field);
    }

    /** Notes that the page showed a field of its own version, so that the field's removal is worth saying. */
    void wasOnPage(RecordField asked) {
        onOldPage.add(asked);
    }

    /** Says nothing of one of today's fields that the page does not show, unless there is an answer to repeat. */
    void leaveOut(RecordField field) {
        subjects.values().forEach(fields -> fields.remove(field));
    }

    /** Gives the present value of a computed field that reads something which has changed. */
    void addComputed(RecordField field, FieldState state) {
        Object value = state.value();
        String text = value instanceof Decimal
                ? state.field.rules.spell(value, state.scope.state.spelling)
                : value instanceof Boolean yes
                        ? texts.format(yes ? "server.yes" : "server.no", Map.of())
                        : inWords(field, value, state.options());
        answersOf(new Remark(Kind.COMPUTED, field.label(texts))).add(text);
    }

    /**
     * @param asked the field as the page had it; null if that is not known
     * @param options today's, for the labels that the page's version does not have, such as those of an option file
     */
    void addChanged(RecordField field, @Nullable RecordField asked, @Nullable Object answer, List<Choice> options) {
        named.add(field);
        addAnswer(new Remark(Kind.CHANGED, field.label(texts)), asked, answer, options);
    }

    /** Repeats an answer that has no place in today's form. */
    void addUnplaced(RecordField asked, @Nullable Object answer) {
        Remark changed = new Remark(Kind.CHANGED, asked.label(texts));
        addAnswer(
                remarks.containsKey(changed) ? changed : new Remark(Kind.REMOVED, changed.label()),
                asked,
                answer,
                List.of());
    }

    /** The same for a field of which only the name is known. */
    void addUnplaced(String name, @Nullable Object answer) {
        addAnswer(new Remark(Kind.REMOVED, name), null, answer, List.of());
    }

    private void addAnswer(Remark remark, @Nullable RecordField asked, @Nullable Object answer, List<Choice> options) {
        String text = inWords(asked, withoutSecrets(asked, answer), options);
        if (!text.isEmpty()) {
            answersOf(remark).add(text);
        }
    }

    private List<String> answersOf(Remark remark) {
        return remarks.computeIfAbsent(remark, unused -> new ArrayList<>());
    }

    private String inWords(@Nullable RecordField field, @Nullable Object answer, List<Choice> options) {
        Population population = field == null ? null : field.object.population();
        if (population == null && (answer instanceof Boolean || (field != null && field.type.equals("checkbox")))) {
            return Values.same(answer, true) ? texts.format("server.yes", Map.of()) : "";
        }
        if (population == null && options.isEmpty()) {
            return StoredText.of(answer);
        }
        Map<String, String> labels = new HashMap<>();
        options.forEach(option -> labels.put(Values.text(option.value), Interpolation.withoutValues(option.label)));
        if (field != null && population != null) {
            population
                    .choices()
                    .forEach(option ->
                            labels.put(Values.text(JavaValues.in(option.value())), field.label(option, texts)));
        }
        return Values.items(answer).stream()
                .map(item -> labels.getOrDefault(Values.text(item), StoredText.of(item)))
                .collect(Collectors.joining(", "));
    }

    private static @Nullable Object withoutSecrets(@Nullable RecordField field, @Nullable Object answer) {
        List<Map<String, Object>> rows = UntypedPost.rows(answer);
        if (rows == null) {
            // A page without scripts posts only the id of a stored file.
            return field != null && (field.isPassword() || (field.isFile() && answer instanceof String))
                    ? null
                    : answer;
        }
        List<Object> shown = new ArrayList<>();
        for (Map<String, Object> row : rows) {
            Map<String, Object> posted = UntypedPost.byPath(row);
            Map<String, Object> cells = new LinkedHashMap<>();
            posted.forEach((key, value) -> {
                RecordField cell = field == null ? null : RecordField.at(List.of(key), field.row);
                if (field == null ? UntypedPost.isPlainAnswer(key, posted) : cell != null) {
                    Holders.putKey(cells, key, withoutSecrets(cell, value));
                }
            });
            shown.add(cells);
        }
        return shown;
    }

    /** One sentence for each question, and a second with its answers. */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        remarks.forEach((remark, answers) -> {
            String key = "server.outdated." + remark.kind().name().toLowerCase(Locale.ROOT);
            String said = texts.format(key, Map.of("label", remark.label(), "value", String.join("; ", answers)));
            if (!answers.isEmpty()) {
                sentences.add(remark.kind() == Kind.COMPUTED ? said : said + " " + quoted(answers));
            } else if (isInSight(remark)) {
                sentences.add(said);
            }
        });
        return sentences;
    }

    private boolean isInSight(Remark remark) {
        return subjects.getOrDefault(remark, Set.of()).stream()
                .anyMatch(field -> remark.kind() != Kind.REMOVED || onOldPage.contains(field));
    }

    private String quoted(List<String> answers) {
        return texts.format("server.outdated.answer", Map.of("answer", String.join("; ", answers)));
    }
}
