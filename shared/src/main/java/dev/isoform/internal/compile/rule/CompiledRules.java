package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Tests.FALSE;
import static dev.isoform.internal.compile.rule.Tests.or;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.value.Decimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One field's rules as data, and what the compiler found out on the way. Immutable. */
public final class CompiledRules {
    /**
     * A fault in what the author wrote.
     *
     * @param error false for a warning
     * @param property the validation's key, such as "rules" or "minValue", or "store"
     * @param offset where in that key's text
     */
    public record Problem(boolean error, String property, int offset, String message) {}

    /** A field's name, and where a rule or a limit reads it. */
    public record Read(String path, String property, int offset) {}

    /** An expression that a rule has or amounts to, with its paths as written, and where the rule is. */
    public record Written(Expr expr, String property, int offset) {}

    private final RuleBuilder draft;
    private final Map<String, Object> conversion;
    private final List<CompiledCheck> checks;
    private final Expr required;
    private final List<Rule> unknown;

    CompiledRules(
            RuleBuilder draft,
            Map<String, Object> conversion,
            List<CompiledCheck> checks,
            Expr required,
            List<Rule> unknown) {
        this.draft = draft;
        this.conversion = conversion;
        this.checks = checks;
        this.required = required;
        this.unknown = unknown;
    }

    /** The JSON that {@code Rules.read} takes, with every expression rewritten by {@code bind}. */
    public Map<String, Object> toJson(UnaryOperator<Expr> bind) {
        return toJson(bind, bind);
    }

    /** The same, with another rewriting for {@link #required()} and {@link #excluded()}. */
    public Map<String, Object> toJson(UnaryOperator<Expr> bindCheck, UnaryOperator<Expr> bindCondition) {
        Map<String, Object> json = new LinkedHashMap<>(conversion);
        putCondition(json, "required", required, bindCondition);
        putCondition(json, "excluded", excluded(), bindCondition);
        if (!checks.isEmpty()) {
            json.put(
                    "checks",
                    checks.stream().map(check -> check.toJson(bindCheck)).toList());
        }
        return json;
    }

    private static void putCondition(Map<String, Object> json, String key, Expr condition, UnaryOperator<Expr> bind) {
        Object bound = (Tests.isConstant(condition) ? condition : bind.apply(condition)).toJson();
        if (bound != null && !bound.equals(false)) {
            json.put(key, bound);
        }
    }

    /** A copy without the checks that have such a reference: a PATH, a SIDECAR or a PRESENT. */
    public CompiledRules without(Predicate<Expr> reference) {
        List<CompiledCheck> kept = checks.stream()
                .filter(check -> check.references().noneMatch(reference))
                .toList();
        return new CompiledRules(draft, conversion, kept, required, unknown);
    }

    /** A copy that reads nothing but the value itself, and is never required or excluded. */
    public Map<String, Object> ownJson() {
        return without(reference -> true).toJson(UnaryOperator.identity(), condition -> FALSE);
    }

    /** Every reference of the checks, not counting those of the two conditions. */
    public List<Expr> references() {
        return checks.stream().flatMap(CompiledCheck::references).toList();
    }

    public Expr required() {
        return required;
    }

    public Expr excluded() {
        return or(draft.excluded);
    }

    /** The fields that rules and limits name. Only those of an expression may still be unknown. */
    public List<Read> reads() {
        return List.copyOf(draft.reads);
    }

    /** Returns the limits that are expressions, and the comparisons that rules such as required_if make. */
    public List<Written> expressions() {
        return List.copyOf(draft.expressions);
    }

    /** Returns the most decimal places that the store, {@code decimal} and {@code step} allow a single number, or null. */
    public @Nullable Integer places() {
        return kind().equals("number") && !multiple() ? draft.places : null;
    }

    /** Returns the tests of a value that is not empty, as {@link FixedChecks} simplifies them. */
    public List<Expr> fixedChecks() {
        return FixedChecks.of(checks);
    }

    public List<ImageCheck> imageChecks() {
        return List.copyOf(draft.imageChecks);
    }

    /** Returns the points of a rating, and none for any other field. */
    public List<Decimal> scale() {
        return List.copyOf(draft.scale);
    }

    /** Whether a rule asks for a confirmation. */
    public boolean confirmed() {
        return draft.shape.flag("confirmed");
    }

    /** As {@code Rules.kind()}. */
    public String kind() {
        return draft.shape.kind;
    }

    public boolean multiple() {
        return draft.shape.multiple;
    }

    /** The rules that Isoform does not know. {@link RuleCompiler#names()} has the words to suggest from. */
    public List<Rule> unknown() {
        return unknown;
    }

    public List<Problem> problems() {
        return List.copyOf(draft.problems);
    }

    /**
     * What the control needs to know, where it applies: the attributes min, max, step, accept, capture, multiple and
     * inputmode; a unit that goes before or after it; an empty format; and the order of a date's parts.
     */
    public Map<String, String> hints() {
        return Collections.unmodifiableMap(draft.hints);
    }
}
