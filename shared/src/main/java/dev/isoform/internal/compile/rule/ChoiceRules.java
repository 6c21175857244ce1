package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Tests.VALUE;
import static dev.isoform.internal.compile.rule.Tests.and;
import static dev.isoform.internal.compile.rule.Tests.constant;
import static dev.isoform.internal.compile.rule.Tests.empty;
import static dev.isoform.internal.compile.rule.Tests.not;
import static dev.isoform.internal.compile.rule.Tests.op;
import static dev.isoform.internal.compile.rule.Tests.or;
import static dev.isoform.internal.compile.rule.Tests.path;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** The rules that ask whether a value is the same as others. */
final class ChoiceRules {
    private ChoiceRules() {}

    static void register(Map<String, BiConsumer<RuleBuilder, Rule>> rules) {
        rules.put("in", (draft, rule) -> draft.checkEach(listed(draft, rule), "in", "values", shown(rule)));
        rules.put(
                "not_in", (draft, rule) -> draft.checkEach(not(listed(draft, rule)), "not_in", "values", shown(rule)));
        rules.put("contains", ChoiceRules::contains);
        rules.put("doesnt_contain", ChoiceRules::doesntContain);
        rules.put("in_array", ChoiceRules::inArray);
        rules.put("boolean", ChoiceRules::bool);
        rules.put("same", (draft, rule) -> compare(draft, rule.only("email"), Op.EQ));
        rules.put("different", (draft, rule) -> rule.atLeast(1, "email").forEach(name -> compare(draft, name, Op.NE)));
        rules.put("confirmed", ChoiceRules::confirmed);
        rules.put("distinct", ChoiceRules::distinct);
    }

    /** A rule's parameters as a message lists them. */
    static String shown(Rule rule) {
        return String.join(", ", rule.parameters());
    }

    private static Expr listed(RuleBuilder draft, Rule rule) {
        return new Other(VALUE, "", draft.shape).isOneOf(rule.atLeast(1, "red,green"), draft);
    }

    static void exclusive(RuleBuilder draft, Rule rule) {
        if (draft.shape.multiple) {
            draft.shape.spec.exclusive.forEach((value, label) -> {
                Expr chosen = constant(JavaValues.in(value));
                Expr alone = Expr.of(Op.ALL, VALUE, op(Op.EQ, VALUE, chosen));
                draft.check(or(not(op(Op.IN, chosen, VALUE)), alone), rule.name(), "option", label);
            });
        }
    }

    private static void contains(RuleBuilder draft, Rule rule) {
        List<Expr> each = rule.atLeast(1, "red,green").stream()
                .map(wanted -> op(Op.IN, constant(wanted), VALUE))
                .toList();
        each.forEach(draft::note);
        draft.check(and(each), "contains", "values", shown(rule));
    }

    private static void doesntContain(RuleBuilder draft, Rule rule) {
        Expr any = op(Op.IN, VALUE, constant(rule.atLeast(1, "red,green")));
        draft.note(any);
        draft.check(not(any), "doesnt_contain", "values", shown(rule));
    }

    private static void inArray(RuleBuilder draft, Rule rule) {
        Other other = draft.other(rule.only("colours.*").replaceFirst("\\.\\*$", ""));
        draft.checkEach(op(Op.IN, VALUE, other.value()), "in_array", "other", other.label());
    }

    private static void bool(RuleBuilder draft, Rule rule) {
        if (!draft.shape.holds("boolean")) {
            List<Object> allowed = draft.shape.holds("scalar") ? List.of("1", "0", true, false) : List.of("1", "0");
            draft.checkEach(op(Op.IN, VALUE, constant(allowed)), "boolean.text");
        }
    }

    private static void compare(RuleBuilder draft, String name, Op op) {
        Other other = draft.other(name);
        draft.check(op(op, VALUE, other.value()), draft.rule.name(), "other", other.label());
    }

    private static void confirmed(RuleBuilder draft, Rule rule) {
        if (rule.property().equals(Rule.RULES) && !rule.parameters().isEmpty()) {
            throw rule.fault(
                    "takes no parameter; to compare with a field of another name, use same:" + rule.argument());
        }
    }

    private static void distinct(RuleBuilder draft, Rule rule) {
        String folding = rule.parameters().contains("ignore_case") ? Casing.folding() : "";
        String column = draft.shape.spec.column;
        if (draft.shape.multiple) {
            draft.check(empty(Expr.reference(Op.DUPLICATES, folding, VALUE)), "distinct");
        } else if (column != null) {
            // The column stands directly under DUPLICATES, so that a form works it out once for all rows.
            Expr repeated = Expr.reference(Op.DUPLICATES, folding, path(column));
            draft.check(not(op(Op.GET, repeated, Expr.reference(Op.TRANSLATE, folding, VALUE))), "distinct");
        } else {
            draft.warn("does nothing on a single value outside a repeat");
        }
    }
}
