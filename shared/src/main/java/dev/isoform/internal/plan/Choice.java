package dev.isoform.internal.plan;

import dev.isoform.internal.expr.Context;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.value.Values;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One option of a field. Option groups are flattened: each option names the group that it stands in. */
public final class Choice {
    public final @Nullable Object value;
    public final String label;

    /** The label of its option group, or empty. Neighbours with the same label are one group. */
    public final String group;

    public final @Nullable Object sidecar;

    /** The sidecar of its option group. */
    public final @Nullable Object groupSidecar;

    /** The address of its picture. */
    public final @Nullable Object image;

    /** Whether it cannot be chosen beside another. */
    public final boolean exclusive;

    private final @Nullable Expr display;
    private final @Nullable Expr enabled;

    private Choice(Map<String, Object> json) {
        value = json.get("value");
        Object written = json.get("label");
        label = Values.text(written == null ? value : written);
        group = Values.text(json.get("group"));
        sidecar = json.get("sidecar");
        groupSidecar = json.get("groupSidecar");
        image = json.get("image");
        exclusive = Values.flag(json.get("exclusive"));
        display = Node.expression(json, "display");
        enabled = Node.expression(json, "enabled");
    }

    public static List<Choice> readAll(@Nullable Object json) {
        return Values.each(json, entry -> new Choice(Values.map(entry)));
    }

    public boolean displayed(Context context) {
        return display == null || display.holds(context);
    }

    public boolean enabled(Context context) {
        return enabled == null || enabled.holds(context);
    }
}
