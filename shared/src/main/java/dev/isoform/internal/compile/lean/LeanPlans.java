package dev.isoform.internal.compile.lean;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import dev.isoform.internal.view.ViewNode;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a plan needs nothing of {@link LeftOut}. It lists what is allowed, so a new key, flag or op gets the
 * full script until somebody adds it here.
 */
public final class LeanPlans {
    private static final Set<String> PLAN = words("name locale version root rules spelling messages view");
    private static final Set<String> NODE = words("kind view field display enabled readonly children fields signals");
    private static final Set<String> KINDS = words("form section cell static html button");
    private static final Set<String> FIELD =
            words("name segment label flags rules ownRules required options default compute readers forced effects");
    private static final Set<String> OPTION = words("value label sidecar group groupSidecar image display enabled");
    private static final Set<String> RULES =
            words("kind failures checks required excluded bail tick loose words exact multiple listOnly gapless");
    private static final Set<String> VALUES = words("text password scalar boolean");
    private static final int FLAGS = Field.LOCKED
            | Field.CONCEALED
            | Field.SECRET
            | Field.CONFIRMED
            | Field.CHOICE
            | Field.TICKED
            | Field.ALWAYS_POSTED
            | Field.RECOMPUTED
            | Field.MULTILINE;
    private static final Set<Op> OPS = EnumSet.of(
            Op.PATH,
            Op.PRESENT,
            Op.FROM_PAGE,
            Op.FIELD,
            Op.SIGNAL,
            Op.VALID,
            Op.ENTERED,
            Op.SOUND,
            Op.CONSTANT,
            Op.VALUE,
            Op.AND,
            Op.OR,
            Op.IF,
            Op.ALL,
            Op.NOT,
            Op.EQ,
            Op.NE,
            Op.LT,
            Op.LE,
            Op.GT,
            Op.GE,
            Op.IN,
            Op.EMPTY,
            Op.GET,
            Op.LENGTH,
            Op.MATCH,
            Op.NUMBER,
            Op.TEXT);

    private LeanPlans() {}

    private static Set<String> words(String spaced) {
        return Set.of(spaced.split(" "));
    }

    /** Whether the lean script can draw a new record of this plan, given as the browser's copy. */
    public static boolean fits(Map<String, Object> plan) {
        return PLAN.containsAll(plan.keySet())
                && fitsNode(Values.map(plan.get("root")))
                && all(plan.get("rules"), LeanPlans::fitsRules)
                && !Json.write(Values.map(plan.get("view")).get("templates")).contains(ViewNode.ENHANCEMENT);
    }

    private static boolean fitsNode(Map<String, Object> node) {
        return NODE.containsAll(node.keySet())
                && (!node.containsKey("kind") || KINDS.contains(Values.text(node.get("kind"))))
                && fitsExpressions(node, "display", "enabled", "readonly")
                && Values.list(node.get("signals")).stream().allMatch(LeanPlans::fitsExpression)
                && all(node.get("fields"), LeanPlans::fitsField)
                && all(node.get("children"), LeanPlans::fitsNode);
    }

    private static boolean fitsField(Map<String, Object> field) {
        Predicate<Map<String, Object>> fitsEffect = effect -> fitsExpressions(effect, "when", "value");
        return FIELD.containsAll(field.keySet())
                && (Values.integer(field.get("flags"), 0) & ~FLAGS) == 0
                && fitsExpressions(field, "required", "compute")
                && all(field.get("forced"), fitsEffect)
                && all(field.get("effects"), fitsEffect)
                && all(
                        field.get("options"),
                        option -> OPTION.containsAll(option.keySet()) && fitsExpressions(option, "display", "enabled"));
    }

    private static boolean fitsRules(Map<String, Object> rules) {
        return RULES.containsAll(rules.keySet())
                && VALUES.contains(Values.text(rules.get("kind")))
                && fitsExpressions(rules, "required", "excluded")
                && Values.list(rules.get("checks")).stream().map(Values::list).allMatch(LeanPlans::fitsCheck);
    }

    /** A check is its rule, its message, when it runs, its test and the message's parameters. */
    private static boolean fitsCheck(List<Object> check) {
        return fitsExpression(check.get(1))
                && fitsExpression(check.get(3))
                && Values.map(check.get(4)).values().stream().allMatch(LeanPlans::fitsExpression);
    }

    private static boolean fitsExpressions(Map<String, Object> json, String... keys) {
        return Stream.of(keys).allMatch(key -> fitsExpression(json.get(key)));
    }

    private static boolean fitsExpression(@Nullable Object json) {
        return fits(Expr.read(json));
    }

    private static boolean fits(Expr expr) {
        return OPS.contains(expr.op()) && expr.args().stream().allMatch(LeanPlans::fits);
    }

    private static boolean all(@Nullable Object list, Predicate<Map<String, Object>> test) {
        return Values.list(list).stream().map(Values::map).allMatch(test);
    }
}
