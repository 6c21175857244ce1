package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.context.Binding;
import dev.isoform.hydrate.internal.context.Mark;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.data.DataKeys;
import dev.isoform.hydrate.internal.strategy.ReshapingStrategies;
import dev.isoform.internal.compile.rule.JavaValues;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;

/** An enum, by what Jackson writes for a constant, by its name, or by whatever else Jackson reads; never by position. */
final class EnumBinding implements Binding {
    private final JacksonBinding jackson;
    private final Map<Object, Object> written = new LinkedHashMap<>();
    private final Map<String, Object> byText = new HashMap<>();

    EnumBinding(JacksonBinding jackson, Function<Object, @Nullable Object> extractor) {
        this.jackson = jackson;
        for (Object constant : jackson.type().getRawClass().getEnumConstants()) {
            String name = ((Enum<?>) constant).name();
            Object plain = extractor.apply(constant);
            written.put(constant, plain == null || plain instanceof Map ? name : plain);
            byText.put(name, constant);
        }
        written.forEach((constant, plain) -> byText.put(plain.toString(), constant));
    }

    /** Each constant, with what stands for it in data. */
    Map<Object, Object> options() {
        return Collections.unmodifiableMap(written);
    }

    @Override
    public @Nullable Object read(Object data, @Nullable Object existing, ValueScope scope) {
        if (type().getRawClass().isInstance(data)) {
            return data;
        }
        if (!DataKeys.isScalar(data) && DataKeys.isPlain(data)) {
            return refuse(scope);
        }
        String text = data.toString().strip();
        Object constant = byText.get(text);
        if (constant != null || text.isEmpty()) {
            return constant;
        }
        int before = scope.context.findings.count();
        Object value = jackson.read(data, null, scope);
        return scope.context.findings.takeSince(before).isEmpty() && value != null ? value : refuse(scope);
    }

    private Mark refuse(ValueScope scope) {
        return scope.fail("in", Map.of("values", ReshapingStrategies.join(List.copyOf(written.values()), ", ")));
    }

    @Override
    public @Nullable Object forRules(Object value) {
        return JavaValues.in(written.getOrDefault(value, value));
    }

    @Override
    public JavaType type() {
        return jackson.type();
    }

    @Override
    public Property.Kind kind() {
        return Property.Kind.CHOICE;
    }
}
