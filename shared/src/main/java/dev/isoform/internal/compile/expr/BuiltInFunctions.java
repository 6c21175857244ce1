package dev.isoform.internal.compile.expr;

import static dev.isoform.internal.compile.expr.FunctionDefinition.ANY;

import dev.isoform.internal.compile.SyntaxException;
import dev.isoform.internal.compile.pattern.Patterns;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import java.util.List;

/** Isoform's own functions. One that other ops can express is compiled to them, and adds nothing to the script. */
final class BuiltInFunctions {
    private static final String LOWER = "abcdefghijklmnopqrstuvwxyz";
    private static final String UPPER = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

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
            new FunctionDefinition("sidecar", 1, 1, "level", call -> call.ofField(Op.SIDECAR)),
            new FunctionDefinition("label", 1, 1, "level", call -> call.ofField(Op.LABEL)),
            new FunctionDefinition("stored", 1, 1, "status", call -> call.ofField(Op.STORED)),
            new FunctionDefinition("avg", 1, ANY, "food, service", Op.AVERAGE),
            new FunctionDefinition("abs", 1, 1, "balance", Op.ABS),
            new FunctionDefinition("floor", 1, 1, "hours", Op.FLOOR),
            new FunctionDefinition("ceil", 1, 1, "guests / 8", Op.CEIL),
            new FunctionDefinition("int", 1, 1, "hours", Op.TRUNCATE),
            new FunctionDefinition("string", 1, 1, "total", Op.TEXT),
            new FunctionDefinition("concat", 1, ANY, "first, ' ', last", Op.CONCAT),
            new FunctionDefinition("contains", 2, 2, "email, '@'", Op.CONTAINS),
            new FunctionDefinition("startsWith", 2, 2, "phone, '+'", Op.STARTS_WITH),
            new FunctionDefinition("endsWith", 2, 2, "email, '.org'", Op.ENDS_WITH),
            new FunctionDefinition("indexOf", 2, 3, "email, '@'", Op.INDEX_OF),
            new FunctionDefinition("charAt", 2, 2, "name, 0", Op.CHAR_AT),
            new FunctionDefinition("substring", 2, 3, "postcode, 0, 2", Op.SUBSTRING),
            new FunctionDefinition("replace", 3, 4, "phone, ' ', ''", Op.REPLACE),
            new FunctionDefinition("split", 2, 3, "tags, ','", Op.SPLIT),
            new FunctionDefinition("join", 1, 2, "extras, ', '", Op.JOIN),
            new FunctionDefinition("trim", 1, 1, "name", Op.TRIM),
            new FunctionDefinition("lowerAscii", 1, 1, "email", call -> translated(call, UPPER + LOWER)),
            new FunctionDefinition("upperAscii", 1, 1, "code", call -> translated(call, LOWER + UPPER)),
            new FunctionDefinition("years", 2, 2, "born, today()", Op.YEARS),
            new FunctionDefinition("addMonths", 2, 2, "start, 6", Op.ADD_MONTHS),
            new FunctionDefinition("year", 1, 1, "born", Op.YEAR),
            new FunctionDefinition("month", 1, 1, "born", Op.MONTH),
            new FunctionDefinition("day", 1, 1, "born", Op.DAY),
            new FunctionDefinition("weekday", 1, 1, "arrival", Op.WEEKDAY));

    private BuiltInFunctions() {}

    private static Expr translated(FunctionCall call, String table) {
        return Expr.reference(Op.TRANSLATE, table, call.arg(0));
    }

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
