package dev.isoform.internal.rule;

import dev.isoform.internal.expr.Context;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One test of a value. In a plan it is {@code [rule, message, when, test, parameters]}. */
public final class RuleCheck {
    /** Runs on a value that is not empty. */
    public static final int FILLED = 0;

    /** Runs on an empty value too, and ends the checking if it fails. Laravel calls such a rule implicit. */
    public static final int ALWAYS = 1;

    /** Runs only when a required value is missing, and fails if it is the reason that the value is required. */
    public static final int MISSING = 2;

    /** An author's test across fields. It runs on an empty value too, but not on one that has broken a rule. */
    public static final int LAST = 3;

    final int when;
    final Expr test;
    private final List<Object> json;
    private final Map<String, Object> open;

    /** Its latest violation, which depends only on the label. Threads may race here, since that is immutable. */
    private @Nullable Violation last;

    RuleCheck(Object json) {
        this.json = Values.list(json);
        when = Values.integer(part(2), FILLED);
        test = Expr.read(part(3));
        open = Values.map(part(4));
    }

    Violation violation(Context context, @Nullable Object value, String label) {
        if (open.isEmpty()) {
            return violation(label);
        }
        Map<String, Object> parameters = new LinkedHashMap<>();
        parameters.put("label", label);
        for (Map.Entry<String, Object> parameter : open.entrySet()) {
            parameters.put(
                    parameter.getKey(),
                    Values.text(Expr.read(parameter.getValue()).evaluate(context, value)));
        }
        return new Violation(Values.text(json.get(0)), Message.format(json.get(1), parameters));
    }

    /** For a message in which only the label is still open. */
    Violation violation(String label) {
        Violation known = last;
        if (known == null || !known.label.equals(label)) {
            known = new Violation(Values.text(part(0)), Values.text(part(1)).replace("{label}", label), label);
            last = known;
        }
        return known;
    }

    /** A failure that is found outside the checks has only its rule and its message. */
    private @Nullable Object part(int index) {
        return index < json.size() ? json.get(index) : null;
    }
}
