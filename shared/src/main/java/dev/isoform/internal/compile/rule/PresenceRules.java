package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Tests.TRUE;
import static dev.isoform.internal.compile.rule.Tests.VALUE;
import static dev.isoform.internal.compile.rule.Tests.and;
import static dev.isoform.internal.compile.rule.Tests.not;
import static dev.isoform.internal.compile.rule.Tests.or;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.rule.RuleCheck;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** The rules about whether a field must, may or must not have a value. */
final class PresenceRules {
    /** Whether the field's own key was posted. */
    static final Expr POSTED = Expr.reference(Op.PRESENT, "");

    private PresenceRules() {}

    static void register(Map<String, BiConsumer<RuleBuilder, Rule>> rules) {
        rules.put("required", PresenceRules::required);
        rules.put("filled", (draft, rule) -> require(draft, POSTED));
        rules.put("required_if", (draft, rule) -> require(draft, condition(draft, rule)));
        rules.put("required_unless", (draft, rule) -> require(draft, not(condition(draft, rule))));
        rules.put(
                "required_if_accepted",
                (draft, rule) -> require(draft, box(draft, rule).isAccepted()));
        rules.put(
                "required_if_declined",
                (draft, rule) -> require(draft, box(draft, rule).isDeclined()));
        rules.put("required_with", (draft, rule) -> require(draft, or(answers(draft, rule))));
        rules.put("required_with_all", (draft, rule) -> require(draft, and(answers(draft, rule))));
        rules.put("required_without", (draft, rule) -> require(draft, not(and(answers(draft, rule)))));
        rules.put("required_without_all", (draft, rule) -> require(draft, not(or(answers(draft, rule)))));
        rules.put("present", (draft, rule) -> PostedKeyRules.present(draft, TRUE));

        rules.put("accepted", (draft, rule) -> accepted(draft, TRUE));
        rules.put("accepted_if", (draft, rule) -> accepted(draft, condition(draft, rule)));
        rules.put("declined", (draft, rule) -> declined(draft, TRUE));
        rules.put("declined_if", (draft, rule) -> declined(draft, condition(draft, rule)));

        rules.put("prohibited", (draft, rule) -> prohibit(draft, TRUE));
        rules.put("prohibited_if", (draft, rule) -> prohibit(draft, condition(draft, rule)));
        rules.put("prohibited_unless", (draft, rule) -> prohibit(draft, not(condition(draft, rule))));
        rules.put(
                "prohibited_if_accepted",
                (draft, rule) -> prohibit(draft, box(draft, rule).isAccepted()));
        rules.put(
                "prohibited_if_declined",
                (draft, rule) -> prohibit(draft, box(draft, rule).isDeclined()));
        rules.put("prohibits", PresenceRules::prohibits);

        rules.put("exclude", (draft, rule) -> draft.excluded.add(TRUE));
        rules.put("exclude_if", (draft, rule) -> draft.excluded.add(condition(draft, rule)));
        rules.put("exclude_unless", (draft, rule) -> draft.excluded.add(not(condition(draft, rule))));
        rules.put("exclude_with", (draft, rule) -> draft.excluded.add(or(answers(draft, rule))));
        rules.put("exclude_without", (draft, rule) -> draft.excluded.add(not(and(answers(draft, rule)))));
    }

    static String requiredKey(ValueKind shape) {
        if (shape.isTick()) {
            return "required.tick";
        }
        if (shape.is("ranking") || shape.is("signature")) {
            return "required." + shape.type.name();
        }
        boolean chosen = shape.spec.options || shape.is("rating");
        return shape.holds("file") ? "required.file" : chosen ? "required.choice" : "required";
    }

    /** NextForm lets {@code nullable} undo the property. Laravel does not let it undo the rule. */
    private static void required(RuleBuilder draft, Rule rule) {
        if (rule.isCondition()) {
            Expr condition = draft.expression(rule.argument());
            draft.note(condition);
            require(draft, condition);
        } else if (rule.isOn() && (rule.property().equals(Rule.RULES) || !draft.shape.has("nullable"))) {
            draft.required.add(TRUE);
        }
    }

    private static void require(RuleBuilder draft, Expr condition) {
        draft.require(condition, requiredKey(draft.shape));
    }

    /** Whether the field that the first parameter names has one of the values that follow. */
    static Expr condition(RuleBuilder draft, Rule rule) {
        List<String> parameters = rule.atLeast(2, "country,DE,FR");
        return draft.other(parameters.get(0)).isOneOf(parameters.subList(1, parameters.size()), draft);
    }

    private static List<Expr> answers(RuleBuilder draft, Rule rule) {
        return rule.atLeast(1, "phone,email").stream()
                .map(name -> draft.other(name).isFilled())
                .toList();
    }

    private static Other box(RuleBuilder draft, Rule rule) {
        return draft.other(rule.only("terms"));
    }

    static Other self(RuleBuilder draft) {
        return new Other(VALUE, "", draft.shape);
    }

    private static void accepted(RuleBuilder draft, Expr condition) {
        draft.require(condition, "accepted");
        draft.check(RuleCheck.ALWAYS, or(not(condition), self(draft).isAccepted()), "accepted");
    }

    private static void declined(RuleBuilder draft, Expr condition) {
        draft.check(RuleCheck.ALWAYS, or(not(condition), self(draft).isDeclined()), "declined");
    }

    private static void prohibit(RuleBuilder draft, Expr condition) {
        draft.check(not(and(condition, self(draft).isFilled())), "prohibited");
    }

    private static void prohibits(RuleBuilder draft, Rule rule) {
        for (String name : rule.atLeast(1, "phone")) {
            Other other = draft.other(name);
            draft.check(not(and(self(draft).isFilled(), other.isFilled())), "prohibits", "other", other.label());
        }
    }
}
