package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.PresenceRules.POSTED;
import static dev.isoform.internal.compile.rule.PresenceRules.condition;
import static dev.isoform.internal.compile.rule.Tests.TRUE;
import static dev.isoform.internal.compile.rule.Tests.VALUE;
import static dev.isoform.internal.compile.rule.Tests.and;
import static dev.isoform.internal.compile.rule.Tests.filled;
import static dev.isoform.internal.compile.rule.Tests.not;
import static dev.isoform.internal.compile.rule.Tests.or;
import static dev.isoform.internal.compile.rule.Tests.when;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.rule.RuleCheck;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/**
 * The rules about whether a key is in the data at all. A page posts every key, so there a field counts as sent only if it
 * has an answer. Otherwise nobody could satisfy {@code missing}.
 */
final class PostedKeyRules {
    private static final Expr FROM_PAGE = Expr.reference(Op.FROM_PAGE, "");

    /** By the end of the rule's name. */
    private static final Map<String, BiFunction<RuleBuilder, Rule, Expr>> CONDITIONS = Map.of(
            "_if", PresenceRules::condition,
            "_unless", (draft, rule) -> not(condition(draft, rule)),
            "_with", (draft, rule) -> or(sent(draft, rule)),
            "_with_all", (draft, rule) -> and(sent(draft, rule)));

    private PostedKeyRules() {}

    static void register(Map<String, BiConsumer<RuleBuilder, Rule>> rules) {
        rules.put("missing", (draft, rule) -> missing(draft, TRUE));
        CONDITIONS.forEach((ending, condition) -> {
            rules.put("missing" + ending, (draft, rule) -> missing(draft, condition.apply(draft, rule)));
            rules.put("present" + ending, (draft, rule) -> present(draft, condition.apply(draft, rule)));
        });
    }

    static void present(RuleBuilder draft, Expr condition) {
        draft.check(RuleCheck.ALWAYS, or(not(condition), or(POSTED, filled(VALUE))), "present");
    }

    private static void missing(RuleBuilder draft, Expr condition) {
        Expr answered = and(POSTED, PresenceRules.self(draft).isFilled());
        draft.check(RuleCheck.ALWAYS, not(and(condition, answered)), "prohibited");
        draft.check(RuleCheck.ALWAYS, or(FROM_PAGE, not(and(condition, POSTED))), "missing");
    }

    private static List<Expr> sent(RuleBuilder draft, Rule rule) {
        return rule.atLeast(1, "phone,email").stream()
                .map(name -> when(FROM_PAGE, draft.other(name).isFilled(), Expr.reference(Op.PRESENT, name)))
                .toList();
    }
}
