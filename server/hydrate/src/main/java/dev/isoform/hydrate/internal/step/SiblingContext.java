package dev.isoform.hydrate.internal.step;

import dev.isoform.hydrate.internal.context.Binding;
import dev.isoform.hydrate.internal.context.BoundProperty;
import dev.isoform.hydrate.internal.context.EnclosingObject;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.data.DataKeys;
import dev.isoform.hydrate.internal.data.Optionals;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.expr.Context;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.value.Values;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the rules of forms can read around a value: the other properties of its object, and the clock. */
final class SiblingContext implements Context {
    private final ValueScope scope;
    private boolean readSecret;

    SiblingContext(ValueScope scope) {
        this.scope = scope;
    }

    boolean readSecret() {
        return readSecret;
    }

    @Override
    public @Nullable Object read(Expr reference) {
        String path = Values.text(reference.constant());
        EnclosingObject frame = scope.frame;
        if (reference.op() == Op.PRESENT) {
            return path.isEmpty() ? scope.given : frame != null && frame.has(path);
        }
        if (frame == null || reference.op() != Op.PATH) {
            return null;
        }
        String name = frame.property(path) == null ? DataKeys.head(path) : path;
        BoundProperty slot = frame.property(name);
        readSecret |= slot != null && slot.secret();
        return follow(
                frame.sibling(name),
                slot == null ? null : slot.binding(),
                name.equals(path) ? "" : DataKeys.tail(path));
    }

    /** Goes down a path such as {@code address.country} or {@code lines.*.price}, through objects or their data. */
    private @Nullable Object follow(@Nullable Object start, @Nullable Binding binding, String path) {
        Object value = Optionals.unwrap(start);
        if (value == null) {
            return null;
        }
        if (path.isEmpty()) {
            boolean converted = binding != null && binding.type().getRawClass().isInstance(start);
            return binding != null && converted ? binding.forRules(value) : JavaValues.in(value);
        }
        String name = DataKeys.head(path);
        String rest = name.equals(path) ? "" : DataKeys.tail(path);
        Binding content = binding == null ? null : binding.content();
        List<?> items = DataKeys.items(value);
        if (items != null) {
            List<@Nullable Object> each = items.stream()
                    .<@Nullable Object>map(item -> follow(item, content, rest))
                    .toList();
            int index = name.matches("\\d{1,9}") ? Integer.parseInt(name) : each.size();
            return name.equals("*") ? each : index < each.size() ? each.get(index) : null;
        }

        BoundProperty slot = binding == null ? null : binding.core().property(name);
        readSecret |= slot != null && slot.secret();
        if (value instanceof Map<?, ?> map) {
            return follow(map.get(name), slot == null ? content : slot.binding(), rest);
        }
        return slot == null || DataKeys.isPlain(value) ? null : follow(slot.read(value), slot.binding(), rest);
    }

    @Override
    public String today() {
        return LocalDate.now(scope.context.clock).toString();
    }

    @Override
    public String now() {
        return LocalDateTime.now(scope.context.clock)
                .truncatedTo(ChronoUnit.SECONDS)
                .toString();
    }
}
