package dev.isoform.internal.compile.expr;

import static dev.isoform.internal.compile.expr.FunctionDefinition.ANY;

import dev.isoform.internal.compile.SyntaxException;
import dev.isoform.internal.compile.pattern.Patterns;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import java.util.List;

/** Isoform's own functions. One that other ops can express is compiled to them, and adds nothing to the script. */
final class BuiltInFunctions {
    static final List<FunctionDefinition> ALL = List.of(
            new FunctionDefinition("empty", 1, 1, "phone", Op.EMPTY),
            new FunctionDefinition("sum", 1, ANY, "lines.*.amount", Op.SUM),
            new FunctionDefinition("count", 1, ANY, "lines.*.amount", Op.COUNT),
            new FunctionDefinition("min", 1, ANY, "total, 100", Op.MIN),
            new FunctionDefinition("max", 1, ANY, "total, 0", Op.MAX),
            new FunctionDefinition("round", 1, 2, "total, 2", Op.ROUND),
            new FunctionDefinition("today", 0, 0, "", Op.TODAY),
            new FunctionDefinition("days", 2, 2, "arrival, departure", Op.DAYS),
            new FunctionDefinition("size", 1, 1, "name", Op.LENGTH),
            new FunctionDefinition("length", 1, 1, "name", Op.LENGTH),
            new FunctionDefinition("matches", 2, 2, "code, '^[A-Z]'", BuiltInFunctions::matches),
            new FunctionDefinition("sidecar", 1, 1, "level", call -> call.ofField(Op.SIDECAR)));

    private BuiltInFunctions() {}

    private static Expr matches(FunctionCall call) {
        if (call.arg(1).op() != Op.CONSTANT || !(call.arg(1).constant() instanceof String pattern)) {
            throw call.misuse("takes its pattern in quotes");
        }
        try {
            return Expr.reference(Op.MATCH, Patterns.search(pattern, "u"), call.arg(0));
        } catch (SyntaxException e) {
            throw call.error("in the pattern of matches: " + e.getMessage());
        }
    }
}
