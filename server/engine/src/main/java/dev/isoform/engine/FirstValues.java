package dev.isoform.engine;

import dev.isoform.internal.plan.Field;
import dev.isoform.internal.rule.Spelling;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.state.State;
import dev.isoform.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the values that are offered for a new form's fields. They are spelled as in the API, whatever the page's locale. */
final class FirstValues {
    private FirstValues() {}

    /**
     * @param paths the fields that take one
     * @param offered nested or with dotted keys
     */
    static Map<String, Object> of(Plan plan, List<String> paths, Map<String, ?> offered) {
        Map<String, Object> values = new LinkedHashMap<>();
        if (paths.isEmpty() || offered.isEmpty()) {
            return values;
        }
        Map<String, Object> nested = Paths.nest(PostedValues.of(offered));
        State blank = plan.evaluate(plan.given(Input.of(Map.of())));
        for (String path : paths) {
            FieldState field = blank.field(path);
            Object value = field == null ? null : read(field.field, at(nested, path));
            if (!Values.isEmpty(value)) {
                values.put(path, value);
            }
        }
        return Records.toJava(values);
    }

    private static @Nullable Object at(Map<String, Object> nested, String path) {
        int dot = path.indexOf('.');
        return dot < 0
                ? nested.get(path)
                : at(Paths.nest(Values.map(nested.get(path.substring(0, dot)))), path.substring(dot + 1));
    }

    /** An address may name any parameter several times, and a field for one value then takes the first. */
    private static @Nullable Object read(Field field, @Nullable Object offered) {
        List<Object> items = Values.items(offered);
        return items.isEmpty()
                ? null
                : field.rules
                        .convert(field.rules.multiple() ? items : items.get(0), Spelling.API)
                        .value();
    }
}
