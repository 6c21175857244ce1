package dev.isoform.internal.compile.expr;

import dev.isoform.internal.compile.Suggestions;
import dev.isoform.internal.compile.SyntaxException;
import dev.isoform.internal.compile.pattern.Patterns;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import java.util.List;

/** The functions that an expression can call. */
final class Functions {
    private static final int ANY = Integer.MAX_VALUE;

    private record Function(String name, Op op, int fewest, int most, String example) {}

    private static final List<Function> ALL = List.of(
            new Function("empty", Op.EMPTY, 1, 1, "phone"),
            new Function("sum", Op.SUM, 1, ANY, "lines.*.amount"),
            new Function("count", Op.COUNT, 1, ANY, "lines.*.amount"),
            new Function("min", Op.MIN, 1, ANY, "total, 100"),
            new Function("max", Op.MAX, 1, ANY, "total, 0"),
            new Function("round", Op.ROUND, 1, 2, "total, 2"),
            new Function("today", Op.TODAY, 0, 0, ""),
            new Function("days", Op.DAYS, 2, 2, "arrival, departure"),
            new Function("size", Op.LENGTH, 1, 1, "name"),
            new Function("length", Op.LENGTH, 1, 1, "name"),
            new Function("matches", Op.MATCH, 2, 2, "code, '^[A-Z]'"),
            new Function("sidecar", Op.SIDECAR, 1, 1, "level"));

    private Functions() {}

    static Expr call(Token name, List<Expr> args) {
        Function function = ALL.stream()
                .filter(each -> each.name.equals(name.text()))
                .findFirst()
                .orElseThrow(() -> unknown(name));
        String usage = ", as in " + function.name + "(" + function.example + ")";
        if (args.size() < function.fewest || args.size() > function.most) {
            throw name.error(function.name + " takes " + arity(function) + usage + ", but has " + args.size());
        }
        if (function.op == Op.SIDECAR) {
            if (args.get(0).op() == Op.PATH && args.get(0).constant() instanceof String path) {
                return Expr.reference(Op.SIDECAR, path);
            }
            throw name.error("sidecar takes the name of a field" + usage);
        }
        if (function.op == Op.MATCH) {
            if (args.get(1).op() == Op.CONSTANT && args.get(1).constant() instanceof String pattern) {
                return Expr.reference(Op.MATCH, program(pattern, name), args.get(0));
            }
            throw name.error("matches takes its pattern in quotes" + usage);
        }
        return Expr.of(function.op, args);
    }

    private static Object program(String pattern, Token name) {
        try {
            return Patterns.search(pattern, "u");
        } catch (SyntaxException e) {
            throw name.error("in the pattern of matches: " + e.getMessage());
        }
    }

    private static String arity(Function function) {
        String count = function.most == ANY
                ? "at least " + function.fewest
                : function.fewest == function.most ? "" + function.most : function.fewest + " or " + function.most;
        return count + (count.endsWith("1") ? " argument" : " arguments");
    }

    private static SyntaxException unknown(Token name) {
        List<String> names = ALL.stream().map(Function::name).toList();
        String hint = Suggestions.hint(name.text(), names);
        return name.error("unknown function \"" + name.text() + "\""
                + (hint.isEmpty() ? "; the functions are " + String.join(", ", names) : hint));
    }
}
