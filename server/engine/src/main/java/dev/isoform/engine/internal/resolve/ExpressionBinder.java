package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.compile.SyntaxException;
import dev.isoform.internal.compile.expr.Expressions;
import dev.isoform.internal.compile.expr.Functions;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Ties the paths in expressions to the form's fields. */
final class ExpressionBinder {
    private static final Set<Op> ARITHMETIC = EnumSet.of(
            Op.ADD,
            Op.SUBTRACT,
            Op.MULTIPLY,
            Op.DIVIDE,
            Op.REMAINDER,
            Op.NEGATE,
            Op.ROUND,
            Op.DAYS,
            Op.SUM,
            Op.AVERAGE,
            Op.MIN,
            Op.MAX);
    private static final Set<Op> OVER_ROWS = EnumSet.of(Op.SUM, Op.AVERAGE, Op.COUNT, Op.MIN, Op.MAX, Op.DUPLICATES);
    private static final Set<Op> NAMING =
            EnumSet.of(Op.PATH, Op.SIDECAR, Op.LABEL, Op.STORED, Op.PRESENT, Op.FROM_PAGE);

    final KnownOptions options;
    final Functions functions;
    final SidecarTyping sidecars;
    private final Findings findings;
    private final Map<List<@Nullable Object>, Expr> hoisted = new HashMap<>();

    ExpressionBinder(KnownOptions options, Functions functions, Findings findings) {
        this.functions = functions;
        this.options = options;
        sidecars = new SidecarTyping(options, findings);
        this.findings = findings;
    }

    /** Reads an author's expression, with its paths still as written. Null, and reported, if it is faulty. */
    @Nullable
    Expr parse(String text, ResolvedScope reader, @Nullable ResolvedField own, Object part, String key) {
        return parse(text, reader, own, part, key, false);
    }

    /** @param knowsReference whether the expression may read the record's reference */
    @Nullable
    Expr parse(
            String text,
            ResolvedScope reader,
            @Nullable ResolvedField own,
            Object part,
            String key,
            boolean knowsReference) {
        int before = findings.all().size();
        try {
            Expr expr = Expressions.parse(text, functions, (path, offset) -> {
                boolean isReference = path.equals(ReferenceText.PATH);
                if (PathLookup.find(path, reader, own) == null && !(isReference && knowsReference)) {
                    findings.error(
                            part,
                            key,
                            offset,
                            isReference
                                    ? path + " is known only in the texts of a form that has \"reference\""
                                    : PathLookup.unknown(path, reader));
                }
            });
            expr = knowsReference ? ReferenceText.resolve(expr) : expr;
            if (findings.all().size() > before) {
                return null;
            }
            new ExpressionChecks(
                            options,
                            reader,
                            own,
                            (about, message) -> findings.add(
                                    new Findings.Finding(false, part, key, Math.max(0, text.indexOf(about)), message)))
                    .check(expr);
            return expr;
        } catch (SyntaxException fault) {
            findings.error(part, key, fault.offset(), String.valueOf(fault.getMessage()));
            return null;
        }
    }

    /** Parses and binds. */
    @Nullable
    Expr read(@Nullable String text, ResolvedScope reader, Object part, String key) {
        Expr parsed = text == null ? null : parse(text, reader, null, part, key);
        return parsed == null ? null : bind(parsed, reader, null);
    }

    /**
     * A path that is not on the form reads as empty, since a rule of the schema may name a field that one form lacks.
     *
     * @param own the field whose rule this is
     */
    Expr bind(Expr expr, ResolvedScope reader, @Nullable ResolvedField own) {
        return sidecars.typed(bind(expr, reader, own, false));
    }

    private Expr bind(Expr expr, ResolvedScope reader, @Nullable ResolvedField own, boolean operand) {
        Op op = expr.op();
        if (NAMING.contains(op)) {
            String path = Values.text(expr.constant());
            Ref ref = path.isEmpty() && own != null ? Ref.between(reader, own) : PathLookup.find(path, reader, own);
            if (ref == null) {
                return Expr.constant(null);
            }
            return ref.as(op != Op.PATH ? op : operand ? Op.SOUND : Op.FIELD);
        }
        boolean inRow = op == Op.GET && expr.args().get(1).op() == Op.ITEM;
        boolean calculates = ARITHMETIC.contains(op) || op.family == Op.Family.NUMBER || op.family == Op.Family.DATE;
        List<Expr> args = expr.args().stream()
                .map(arg -> bind(arg, reader, own, calculates || (inRow && operand)))
                .toList();
        if (inRow && args.get(0).constant() instanceof Ref column && column.isList()) {
            // A macro reads one row of this list at each step, so the list is made once.
            Expr list = hoisted.computeIfAbsent(
                    List.of(args.get(0).op(), column), unused -> column.start().once(args.get(0)));
            return Expr.of(Op.GET, list, args.get(1));
        }
        Expr bound = expr.withArgs(args);
        return OVER_ROWS.contains(op) && args.size() == 1 ? hoist(bound, reader) : bound;
    }

    /** Has a total over rows worked out once, above them: each of n rows that read n rows would cost n squared. */
    private Expr hoist(Expr total, ResolvedScope reader) {
        List<@Nullable Object> steps = new ArrayList<>();
        for (Expr step = total; step.args().size() <= 1; step = step.args().get(0)) {
            steps.add(step.op());
            steps.add(step.constant());
            if (step.constant() instanceof Ref rows && rows.isList() && rows.start() != reader) {
                return hoisted.computeIfAbsent(steps, unused -> rows.start().once(total));
            }
            if (step.args().isEmpty()) {
                break;
            }
        }
        return total;
    }
}
