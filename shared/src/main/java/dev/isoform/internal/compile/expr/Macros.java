package dev.isoform.internal.compile.expr;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds the trees of {@code exists}, {@code all}, {@code filter} and {@code map}.
 *
 * <p>A row is no value, so a macro over a repeat goes over the rows' numbers, and {@code line.price} becomes {@code
 * lines.*.price[line]}. Every field that a macro reads is thus an ordinary path, with the usual checks of access.
 */
final class Macros {
    static final List<String> NAMES = List.of("exists", "all", "filter", "map");

    private Macros() {}

    /** The variable of the innermost macro for 0, of the one around it for 1, and so on. */
    static Expr item(int outwards) {
        return Expr.of(Op.ITEM, Expr.constant(outwards));
    }

    /** @param body the arguments after the variable */
    static Expr compile(Token name, Expr list, List<Expr> body) {
        if (body.size() != 1 && !(name.is("map") && body.size() == 2)) {
            throw name.error(misuse(name));
        }
        Expr last = body.get(body.size() - 1);
        return switch (name.text()) {
            case "exists" -> Expr.of(Op.EXISTS, list, last);
            case "all" -> Expr.of(Op.EVERY, list, last);
            case "filter" -> Expr.of(Op.MAP, list, last, item(0));
            default -> Expr.of(Op.MAP, list, body.size() == 1 ? Expr.constant(true) : body.get(0), last);
        };
    }

    static String misuse(Token name) {
        return name.text() + " takes a name for the item and an expression, as in lines." + name.text()
                + "(line, line.amount" + (name.is("map") ? " * 2)" : " > 0)");
    }

    /** Returns the list that a chain of filters starts from. */
    static Expr source(Expr list) {
        boolean passes = list.op() == Op.INDEXES || isFilter(list);
        return passes ? source(list.args().get(0)) : list;
    }

    static boolean isFilter(Expr expr) {
        return expr.op() == Op.MAP
                && expr.args().get(2).op() == Op.ITEM
                && Decimal.ZERO.equals(expr.args().get(2).args().get(0).constant());
    }

    /** Returns the same chain of filters over the numbers of its source's rows. */
    static Expr overRows(Expr list) {
        if (!isFilter(list)) {
            return list.op() == Op.INDEXES ? list : Expr.of(Op.INDEXES, list);
        }
        List<Expr> args = list.args();
        args.set(0, overRows(args.get(0)));
        return list.withArgs(args);
    }

    /** Returns the path {@code lines.*.price} of {@code lines.*.price[row]}, or null for any other expression. */
    static @Nullable String column(Expr expr) {
        Expr from = expr.op() == Op.GET ? expr.args().get(0) : expr;
        String path = from.op() == Op.PATH ? Values.text(from.constant()) : "";
        return expr.op() == Op.GET && path.contains(".*.") ? path : null;
    }
}
