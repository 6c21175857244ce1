package dev.isoform.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.annotation.Beta;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.rule.Converted;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.state.Results;
import dev.isoform.internal.state.ScopeState;
import dev.isoform.internal.state.State;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What has been entered into a form so far, valid or not and displayed or not. It has no password, and nothing that its
 * caller may not write. What can be read is spelled as in the API, so that it opens in any language.
 */
@Beta
public final class DraftAnswers {
    /** This is a stored format, which {@link #read} must go on reading. */
    private final Map<String, Object> stored;

    private DraftAnswers(Map<String, Object> stored) {
        this.stored = stored;
    }

    static DraftAnswers of(State state, String version, int step) {
        Map<String, Object> values = Results.data(state.root, Results.DRAFT);
        Map<String, Object> files = new LinkedHashMap<>();
        tidy(state.root, values, files);
        return new DraftAnswers(
                Records.toJava(Map.of("version", version, "step", Decimal.of(step), "values", values, "files", files)));
    }

    /** Returns the answers that {@link #toStored()} gave. */
    public static DraftAnswers read(Map<String, Object> stored) {
        return new DraftAnswers(stored);
    }

    /** Spells each value canonically, leaves out empty ones, and collects each field's files under its path. */
    private static void tidy(ScopeState scope, Map<String, Object> values, Map<String, Object> files) {
        for (FieldState state : scope.fields) {
            Field field = state.field;
            Object value = Paths.get(values, field);
            if (field.is(Field.REPEAT)) {
                List<Object> rows = Values.list(value);
                for (int i = 0; i < rows.size(); i++) {
                    tidy(state.enteredRows().get(i), Values.map(rows.get(i)), files);
                }
                continue;
            }
            if (field.is(Field.FILE) && !Values.isEmpty(value)) {
                files.put(state.path(), value);
                value = field.rules.multiple() ? value : Values.list(value).get(0);
            } else if (!field.is(Field.FILE)) {
                value = canonical(state, value);
            }
            if (!field.is(Field.LOCKED | Field.SECRET)) {
                put(Paths.holder(values, field), field, value);
            }
        }
    }

    private static @Nullable Object canonical(FieldState state, @Nullable Object entered) {
        Converted read = state.field.rules.convert(entered, state.scope.state.spelling);
        return read.failure() == null ? read.value() : entered;
    }

    /** An empty value stays only where leaving it out would bring back a default. */
    private static void put(Map<String, Object> holder, Field field, @Nullable Object value) {
        if (Values.isEmpty(value) && field.initial == null && field.initialExpr == null) {
            holder.remove(field.name);
        } else if (holder.containsKey(field.name)) {
            holder.put(field.name, value);
        }
        holder.remove(field.name + Field.CONFIRMATION, null);
    }

    /** Returns the answers, nested as a record's are. */
    public Map<String, Object> values() {
        return Values.map(stored.get("values"));
    }

    /** Returns the files among them, each with its {@code id}, {@code name}, {@code size} and {@code type}. */
    public List<Map<String, Object>> files() {
        return Values.map(stored.get("files")).values().stream()
                .flatMap(files -> Values.list(files).stream())
                .map(Values::map)
                .distinct()
                .toList();
    }

    /** Returns the path of the field that has the file with this id, or empty text. */
    public String pathOf(String fileId) {
        return Values.map(stored.get("files")).entrySet().stream()
                .filter(field -> Values.list(field.getValue()).stream()
                        .anyMatch(file -> fileId.equals(Values.map(file).get("id"))))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("");
    }

    /** Returns the step that the form is on, from 0. */
    public int step() {
        return stored.get("step") instanceof Number step ? step.intValue() : 0;
    }

    /** Returns what draws the form with these answers, on their step. */
    public Input input() {
        Map<String, Object> values = new LinkedHashMap<>(values());
        values.put(Paths.VERSION, Objects.requireNonNull(stored.get("version")));
        values.put(PageWriter.STEP, Integer.toString(step()));
        return Input.of(values).withFiles(files());
    }

    /** Returns the size of {@link #toStored()} as JSON. */
    public long textBytes() {
        return Json.write(JavaValues.in(stored)).getBytes(UTF_8).length;
    }

    /** Returns all of this as maps, lists and plain values. */
    public Map<String, Object> toStored() {
        return stored;
    }
}
