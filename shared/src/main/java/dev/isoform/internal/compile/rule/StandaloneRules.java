package dev.isoform.internal.compile.rule;

import dev.isoform.internal.compile.Suggestions;
import dev.isoform.internal.compile.message.Messages;
import dev.isoform.internal.expr.Context;
import dev.isoform.internal.rule.Converted;
import dev.isoform.internal.rule.ValueRules;
import dev.isoform.internal.rule.Violation;
import dev.isoform.internal.value.Characters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Rules for a value that is already of its type and belongs to no form, such as a record's component. */
public final class StandaloneRules {
    private final CompiledRules compiled;
    private final ValueRules rules;

    private StandaloneRules(CompiledRules compiled) {
        this.compiled = compiled;
        rules = ValueRules.read(compiled.toJson(UnaryOperator.identity()));
    }

    /**
     * Compiles the rules of one value.
     *
     * @param rules one rule in each item, as {@link RuleText#split} gives them
     * @param kind "text", "number", "boolean", "date", "datetime-local", "time", "month", "list" or "any"
     * @param label what messages call the sibling of this name
     * @throws IllegalArgumentException if a rule is unknown or cannot be read
     */
    public static StandaloneRules compile(
            List<String> rules, String kind, Messages messages, UnaryOperator<String> label) {
        RuleSpec spec =
                RuleSpec.of(kind).rules(rules).siblings(name -> new RuleSpec.Sibling(label.apply(name), null, false));
        spec.converted = true;
        CompiledRules compiled = RuleCompiler.compile(spec, messages);
        if (!compiled.unknown().isEmpty()) {
            String name = compiled.unknown().get(0).name();
            throw new IllegalArgumentException("unknown rule \"" + name + "\"" + Suggestions.hint(name, names()));
        }
        for (CompiledRules.Problem problem : compiled.problems()) {
            if (problem.error()) {
                throw new IllegalArgumentException(problem.message());
            }
        }
        return new StandaloneRules(compiled);
    }

    public static Set<String> names() {
        return Catalog.names();
    }

    /** Whether a rule of this name is built in, and does not give way to an application's own. */
    public static boolean reserves(String name) {
        return RuleCompiler.isReserved(Catalog.usualName(name));
    }

    /** Whether a rule of this name is built in. */
    public static boolean knows(String name) {
        return Catalog.find(Catalog.usualName(name)) != null;
    }

    /**
     * What is wrong with a value as {@link JavaValues#in} gives it. Text of nothing but spaces does not satisfy
     * {@code required}. The caller must not change the list.
     *
     * @param context reads siblings by PATH, and by PRESENT with "" whether the value's own key was given
     */
    public List<Violation> check(@Nullable Object value, Context context, String label) {
        boolean required = rules.required().holds(context);
        Object checked = value;
        if (required && value instanceof String text && Characters.trim(text).isEmpty()) {
            checked = null;
        } else if (rules.multiple() && value instanceof Map<?, ?> map) {
            checked = new ArrayList<>(map.values());
        }
        return rules.check(Converted.of(checked), context, required, label);
    }

    /** Whether the value is to be neither checked nor kept. */
    public boolean excluded(Context context) {
        return rules.excluded().holds(context);
    }

    /** Whether the caller must compare the value with its confirmation. */
    public boolean confirmed() {
        return compiled.confirmed();
    }

    /** What to report when a confirmation differs. */
    public Violation mismatch(String label) {
        return rules.violation("confirmed", label);
    }

    /** The siblings that the rules read. */
    public List<String> reads() {
        return compiled.reads().stream()
                .map(CompiledRules.Read::path)
                .distinct()
                .toList();
    }
}
