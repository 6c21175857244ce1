package dev.isoform.internal.compile.message;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import java.util.LinkedHashMap;
import java.util.Map;

/** When each language uses which plural form, after Unicode's CLDR, as tests of the parameter {@code count}. */
final class Plurals {
    private static final Expr COUNT = Expr.reference(Op.PATH, "count");

    private Plurals() {}

    /** The forms other than "other", in the order in which to try them. An unlisted language counts as English does. */
    static Map<String, Expr> of(String language) {
        Map<String, Expr> forms = new LinkedHashMap<>();
        switch (language) {
            case "ja", "ko", "zh", "th", "vi", "id" -> {}
            case "fr", "pt" -> forms.put("one", Expr.of(Op.LT, COUNT, Expr.constant(2)));
            case "ar" -> {
                forms.put("zero", is(0));
                forms.put("one", is(1));
                forms.put("two", is(2));
                forms.put("few", endsIn(100, 3, 10));
                forms.put("many", endsIn(100, 11, 99));
            }
            case "ru", "uk", "pl" -> {
                Expr noTeen = Expr.of(Op.NOT, endsIn(100, 11, 14));
                forms.put("one", language.equals("pl") ? is(1) : Expr.of(Op.AND, endsIn(10, 1, 1), noTeen));
                forms.put("few", Expr.of(Op.AND, endsIn(10, 2, 4), noTeen));
                forms.put("many", endsIn(10, 0, 9));
            }
            default -> forms.put("one", is(1));
        }
        return forms;
    }

    private static Expr is(int number) {
        return Expr.of(Op.EQ, COUNT, Expr.constant(number));
    }

    /** A whole number whose remainder lies in a range. */
    private static Expr endsIn(int modulus, int least, int most) {
        Expr rest = Expr.of(Op.REMAINDER, COUNT, Expr.constant(modulus));
        return Expr.of(
                Op.AND,
                Expr.of(Op.EQ, COUNT, Expr.of(Op.ROUND, COUNT)),
                Expr.of(Op.GE, rest, Expr.constant(least)),
                Expr.of(Op.LE, rest, Expr.constant(most)));
    }
}
