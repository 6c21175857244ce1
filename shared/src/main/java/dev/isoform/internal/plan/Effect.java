package dev.isoform.internal.plan;

import dev.isoform.internal.expr.Context;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A trigger's {@code value}, {@code checked} or {@code script} action. */
public final class Effect {
    public final Expr when;

    /** The address of the fields that it changes; empty for a script. */
    public final List<Object> target;

    /** The name of the page's function, or empty. */
    public final String script;

    public final Expr value;

    /** The option that it ticks or unticks. Without one, it sets the whole value. */
    private final @Nullable Object option;

    private Effect(Map<String, Object> json) {
        when = Expr.read(json.get("when"));
        target = Values.list(json.get("target"));
        script = Values.text(json.get("script"));
        value = Expr.read(json.get("value"));
        option = json.get("option");
    }

    static List<Effect> readAll(@Nullable Object json) {
        return Values.each(json, entry -> new Effect(Values.map(entry)));
    }

    /** What a field's value becomes. */
    public @Nullable Object apply(@Nullable Object current, boolean multiple, Context context) {
        if (option == null) {
            return value.evaluate(context);
        }
        boolean ticked = value.holds(context);
        if (!multiple) {
            return ticked ? option : Values.same(current, option) ? null : current;
        }
        List<Object> chosen = new ArrayList<>();
        for (Object item : Values.items(current)) {
            if (!Values.same(item, option)) {
                chosen.add(item);
            }
        }
        if (ticked) {
            chosen.add(option);
        }
        return chosen;
    }
}
