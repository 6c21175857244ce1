package dev.isoform.engine.internal.record;

import dev.isoform.engine.internal.resolve.RecordField;
import dev.isoform.engine.internal.resolve.Texts;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.value.Values;
import dev.isoform.internal.view.StoredText;
import dev.isoform.model.Population;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells a person which questions have changed under their page, and repeats their answers to those in words. */
public final class ChangeReport {
    enum Kind {
        ADDED,
        CHANGED,
        REMOVED
    }

    private record Remark(Kind kind, String label) {}

    private final Texts texts;

    /** What to say, each with the answers to repeat. */
    private final Map<Remark, List<String>> remarks = new LinkedHashMap<>();

    public ChangeReport(Texts texts) {
        this.texts = texts;
    }

    /** Says that an answer cannot stay as it is. Use it for what only today's rules can tell. */
    public void addChanged(String label, @Nullable Object answer) {
        addAnswer(new Remark(Kind.CHANGED, label), null, answer);
    }

    void add(Kind kind, RecordField field) {
        answersOf(new Remark(kind, field.label(texts)));
    }

    /** @param asked the field as the page had it; null if that is not known */
    void addChanged(RecordField field, @Nullable RecordField asked, @Nullable Object answer) {
        addAnswer(new Remark(Kind.CHANGED, field.label(texts)), asked, answer);
    }

    /** Repeats an answer that has no place in today's form. */
    void addUnplaced(RecordField asked, @Nullable Object answer) {
        Remark changed = new Remark(Kind.CHANGED, asked.label(texts));
        addAnswer(remarks.containsKey(changed) ? changed : new Remark(Kind.REMOVED, changed.label()), asked, answer);
    }

    /** The same for a field of which only the name is known. */
    void addUnplaced(String name, @Nullable Object answer) {
        addAnswer(new Remark(Kind.REMOVED, name), null, answer);
    }

    private void addAnswer(Remark remark, @Nullable RecordField asked, @Nullable Object answer) {
        String text = inWords(asked, withoutSecrets(asked, answer));
        if (!text.isEmpty()) {
            answersOf(remark).add(text);
        }
    }

    private List<String> answersOf(Remark remark) {
        return remarks.computeIfAbsent(remark, unused -> new ArrayList<>());
    }

    private String inWords(@Nullable RecordField field, @Nullable Object answer) {
        Population population = field == null ? null : field.object.population();
        if (population == null && (answer instanceof Boolean || (field != null && field.type.equals("checkbox")))) {
            return Values.same(answer, true) ? texts.format("server.yes", Map.of()) : "";
        }
        if (field == null || population == null) {
            return StoredText.of(answer);
        }
        Map<String, String> labels = new HashMap<>();
        population
                .choices()
                .forEach(option -> labels.put(Values.text(JavaValues.in(option.value())), field.label(option, texts)));
        return Values.items(answer).stream()
                .map(item -> labels.getOrDefault(Values.text(item), StoredText.of(item)))
                .collect(Collectors.joining(", "));
    }

    private static @Nullable Object withoutSecrets(@Nullable RecordField field, @Nullable Object answer) {
        List<Map<String, Object>> rows = PostedValues.rows(answer);
        if (rows == null) {
            // A page without scripts posts only the id of a stored file.
            return field != null && (field.isPassword() || (field.isFile() && answer instanceof String))
                    ? null
                    : answer;
        }
        List<Object> shown = new ArrayList<>();
        for (Map<String, Object> row : rows) {
            Map<String, Object> posted = PostedValues.byPath(row);
            Map<String, Object> cells = new LinkedHashMap<>();
            posted.forEach((key, value) -> {
                RecordField cell = field == null ? null : RecordField.at(List.of(key), field.row);
                if (field == null ? PostedValues.isPlainAnswer(key, posted) : cell != null) {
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
            String said = texts.format(key, Map.of("label", remark.label()));
            sentences.add(answers.isEmpty() ? said : said + " " + quoted(answers));
        });
        return sentences;
    }

    private String quoted(List<String> answers) {
        return texts.format("server.outdated.answer", Map.of("answer", String.join("; ", answers)));
    }
}
