package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.value.Values;
import dev.isoform.model.Option;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes an option as a plan holds it, whether a definition lists it or a source supplies it. */
public final class Choices {
    private Choices() {}

    public static Map<String, Object> json(Option option, @Nullable Option group, Function<Option, String> labels) {
        Map<String, Object> json = new LinkedHashMap<>();
        Object value = JavaValues.in(option.value());
        json.put("value", value == null ? "" : value);
        String label = labels.apply(option);
        PlanVariant.put(json, "label", label.equals(Values.text(value)) ? null : label);
        PlanVariant.put(json, "sidecar", JavaValues.in(option.sidecar()));
        if (group != null) {
            json.put("group", labels.apply(group));
            PlanVariant.put(json, "groupSidecar", JavaValues.in(group.sidecar()));
        }
        return json;
    }
}
