package dev.isoform.internal.compile.expr;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import java.util.List;
import java.util.function.Function;

/**
 * One function that expressions can call.
 *
 * @param fewest the fewest arguments
 * @param most the most arguments, or {@link #ANY}
 * @param example arguments that an error message can show
 * @param compiler makes the tree of a call that has the right number of arguments
 */
public record FunctionDefinition(
        String name, int fewest, int most, String example, Function<FunctionCall, Expr> compiler) {
    public static final int ANY = Integer.MAX_VALUE;

    /** A function that is one op over its arguments. */
    FunctionDefinition(String name, int fewest, int most, String example, Op op) {
        this(name, fewest, most, example, call -> Expr.of(op, call.args()));
    }

    Expr compile(Token at, List<Expr> args) {
        FunctionCall call = new FunctionCall(this, at, args);
        if (args.size() < fewest || args.size() > most) {
            throw at.error(name + " takes " + arity() + usage() + ", but has " + args.size());
        }
        return compiler.apply(call);
    }

    String usage() {
        return ", as in " + name + "(" + example + ")";
    }

    private String arity() {
        String count = most == ANY
                ? "at least " + fewest
                : fewest == most ? "" + most : fewest + (most == fewest + 1 ? " or " : " to ") + most;
        return count + (count.endsWith("1") ? " argument" : " arguments");
    }
}
