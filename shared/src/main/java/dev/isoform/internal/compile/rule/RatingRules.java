package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Tests.VALUE;
import static dev.isoform.internal.compile.rule.Tests.constant;
import static dev.isoform.internal.compile.rule.Tests.op;

import dev.isoform.internal.compile.SyntaxException;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.value.Decimal;

/** What the type {@code rating} asks of a value, and the points of its scale. */
final class RatingRules {
    private static final int MOST_POINTS = 21;

    private RatingRules() {}

    static void imply(RuleBuilder draft) {
        boolean stepped = draft.shape.has("step");
        Decimal step = Decimal.parse(draft.hints.getOrDefault("step", stepped ? "" : "1"));
        if (step == null) {
            throw new SyntaxException("a rating's step must be a number", 0);
        }
        Decimal least = limit(draft, true, step);
        Decimal most = limit(draft, false, Decimal.of(5));
        if (!stepped) {
            draft.limitPlaces(0);
            draft.conversion.put("whole", true);
            draft.imply("integer", NumberRules.hasPlaces(VALUE, 0), "integer");
        }
        for (Decimal point = least;
                point.compareTo(most) <= 0 && draft.scale.size() <= MOST_POINTS;
                point = point.add(step)) {
            draft.scale.add(point);
        }
        if (draft.scale.size() < 2 || draft.scale.size() > MOST_POINTS) {
            throw new SyntaxException(
                    "a rating has from 2 to " + MOST_POINTS + " points; change its minValue, maxValue or step, or use"
                            + " a range",
                    0);
        }
        if (!stepped && !least.equals(least.round(0))) {
            throw new SyntaxException("a rating that starts at " + least + " needs a step", 0);
        }
    }

    private static Decimal limit(RuleBuilder draft, boolean least, Decimal usual) {
        String code = least ? "min" : "max";
        Decimal given = Decimal.parse(draft.hints.getOrDefault(code, ""));
        if (given != null) {
            return given;
        }
        if (SizeRules.edge(draft, least) != null) {
            throw new SyntaxException("a rating's " + code + "Value must be a number, since it decides the scale", 0);
        }
        draft.hints.put(code, usual.toString());
        draft.imply(code, op(least ? Op.GE : Op.LE, VALUE, constant(usual)), code + ".number", code, usual);
        return usual;
    }
}
