package dev.isoform.internal.rule;

import dev.isoform.internal.expr.Context;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** All that one field asks of its value. It holds no label, so like fields share it, and it is thread-safe. */
public final class ValueRules {
    private final Conversion conversion;
    private final Expr required;
    private final Expr excluded;
    private final RuleCheck[] checks;
    private final boolean bail;
    private final Map<String, RuleCheck> failures = new LinkedHashMap<>();

    /** What a valid value gets, so that it costs no allocation. */
    private final List<Violation> none = new ArrayList<>(0);

    private ValueRules(Map<String, Object> json) {
        conversion = Conversion.read(json);
        required = Expr.read(json.get("required"));
        excluded = Expr.read(json.get("excluded"));
        bail = Values.flag(json.get("bail"));
        for (Map.Entry<String, Object> failure :
                Values.map(json.get("failures")).entrySet()) {
            failures.put(failure.getKey(), new RuleCheck(failure.getValue()));
        }
        List<Object> listed = Values.list(json.get("checks"));
        checks = new RuleCheck[listed.size()];
        for (int i = 0; i < checks.length; i++) {
            checks[i] = new RuleCheck(listed.get(i));
        }
    }

    public static ValueRules read(@Nullable Object json) {
        return new ValueRules(Values.map(json));
    }

    /** Reads what was typed or posted. Converting a converted value changes nothing. */
    public Converted convert(@Nullable Object raw, Spelling spelling) {
        return conversion.convert(raw, spelling);
    }

    /** The text that a control shows for a value, and that {@link #convert} reads back. Text stays as it is. */
    public String spell(@Nullable Object value, Spelling spelling) {
        return conversion.spell(value, spelling);
    }

    /** The text that a control shows for what is being typed: the same, but for a mask's literals. */
    public String retype(String typed) {
        return conversion.retype(typed);
    }

    /** The day, month or year of a date that is entered in parts, by its first letter. */
    public String part(@Nullable Object entered, char part) {
        return conversion.part(entered, part);
    }

    /**
     * What is wrong, in the order of the rules. The caller must not change the list.
     *
     * @param required whether {@link #required()} holds, unless a trigger has said otherwise
     */
    public List<Violation> check(Converted converted, Context context, boolean required, String label) {
        return check(converted, context, required, label, null);
    }

    /** The same, passing over each test that is not wanted. */
    public List<Violation> check(
            Converted converted, Context context, boolean required, String label, @Nullable Predicate<Expr> wanted) {
        String failure = converted.failure();
        if (failure != null) {
            return with(none, violation(failure, label));
        }
        Object value = converted.value();
        boolean empty = Values.isEmpty(value);
        boolean missing = required && (conversion.tick ? !Values.flag(value) : empty);
        List<Violation> found = none;
        boolean broken = false;
        for (RuleCheck check : checks) {
            int when = check.when;
            boolean skipped = missing != (when == RuleCheck.MISSING)
                    || (when == RuleCheck.FILLED && empty)
                    || (when == RuleCheck.LAST && broken)
                    || (wanted != null && !missing && !wanted.test(check.test));
            if (!skipped && !check.test.holds(context, value)) {
                found = with(found, check.violation(context, value, label));
                if (bail || when == RuleCheck.ALWAYS || when == RuleCheck.MISSING) {
                    return found;
                }
                broken |= when == RuleCheck.FILLED;
            }
        }
        return missing ? with(none, violation("required", label)) : found;
    }

    private static List<Violation> with(List<Violation> found, Violation violation) {
        List<Violation> own = found.isEmpty() ? new ArrayList<>() : found;
        own.add(violation);
        return own;
    }

    /** For what is found outside the checks: "required", "options", "confirmed", or a {@link Converted} failure. */
    public Violation violation(String code, String label) {
        RuleCheck failure = failures.get(code);
        return (failure == null ? Objects.requireNonNull(failures.get(Converted.UNREADABLE)) : failure)
                .violation(label);
    }

    /** Holds when the rules want a value. */
    public Expr required() {
        return required;
    }

    /** Holds when the field is to be neither checked nor kept. */
    public Expr excluded() {
        return excluded;
    }

    /** Whether the value is a list. */
    public boolean multiple() {
        return conversion.multiple;
    }

    /**
     * What the value, or each item of it, is: "text", "password", "scalar" (text, a number or a boolean, as posted),
     * "number", "boolean", "date", "datetime-local", "month", "week", "time", "file" or "rows".
     */
    public String kind() {
        return conversion.kind;
    }
}
