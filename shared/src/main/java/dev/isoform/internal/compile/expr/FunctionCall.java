package dev.isoform.internal.compile.expr;

import dev.isoform.internal.compile.SyntaxException;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import java.util.List;

/** One call as it was written, with its arguments parsed. */
public final class FunctionCall {
    private final FunctionDefinition function;
    private final Token at;
    private final List<Expr> args;

    FunctionCall(FunctionDefinition function, Token at, List<Expr> args) {
        this.function = function;
        this.at = at;
        this.args = args;
    }

    public List<Expr> args() {
        return args;
    }

    Expr arg(int index) {
        return args.get(index);
    }

    /** Reads something other than the value of the field that the only argument names. */
    Expr ofField(Op op) {
        if (arg(0).op() == Op.PATH && arg(0).constant() instanceof String path) {
            return Expr.reference(op, path);
        }
        String column = Macros.column(arg(0));
        if (column != null) {
            return Expr.of(Op.GET, Expr.reference(op, column), arg(0).args().get(1));
        }
        throw misuse("takes the name of a field");
    }

    SyntaxException misuse(String cause) {
        return error(function.name() + " " + cause + function.usage());
    }

    SyntaxException error(String message) {
        return at.error(message);
    }
}
