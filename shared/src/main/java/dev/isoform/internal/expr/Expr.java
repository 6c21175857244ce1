package dev.isoform.internal.expr;

import dev.isoform.internal.pattern.Program;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable expression tree. Evaluating one never throws: what has no answer is empty. */
public final class Expr {
    private static final Op[] OPS = Op.values();

    private final Op op;
    private final @Nullable Object constant;
    private final Expr[] args;

    /** What an op of one argument gets as its second: the constant, ready for use, or no places for ROUND. */
    private final @Nullable Object operand;

    /** Most checks are limits, which {@link #holds} settles without the general dispatch. */
    private final boolean compares;

    /** For a comparison of a length with a whole number, that number; else -1. */
    private final int lengthLimit;

    /** Whether it is a literal that counts as yes. */
    private final boolean alwaysHolds;

    private Expr(Op op, @Nullable Object constant, Expr[] args) {
        this.op = op;
        this.constant = constant;
        this.args = args;
        compares = op == Op.LT || op == Op.LE || op == Op.GT || op == Op.GE;
        Object limit = compares && args[0].op == Op.LENGTH && args[1].op == Op.CONSTANT ? args[1].constant : null;
        lengthLimit = limit instanceof Decimal number && number.places() == 0 ? number.intValue() : -1;
        alwaysHolds = op == Op.CONSTANT && Values.isTrue(constant);
        operand =
                op == Op.MATCH && constant != null ? Program.read(constant) : op == Op.ROUND ? Decimal.ZERO : constant;
    }

    public static Expr of(Op op, Expr... args) {
        return new Expr(op, null, args);
    }

    public static Expr of(Op op, List<Expr> args) {
        return new Expr(op, null, args.toArray(new Expr[0]));
    }

    /** A literal value. An Integer stands for its Decimal. */
    public static Expr constant(@Nullable Object value) {
        return new Expr(Op.CONSTANT, value instanceof Integer number ? Decimal.of(number) : value, new Expr[0]);
    }

    /** A node that carries JSON of its own: a reference, a CALL, a MATCH or a DATE. */
    public static Expr reference(Op op, Object constant, Expr... args) {
        return new Expr(op, constant, args);
    }

    /** Reads what {@link #toJson()} wrote. */
    public static Expr read(@Nullable Object json) {
        if (!(json instanceof List<?> node)) {
            return constant(json);
        }
        Expr[] args = new Expr[node.size() - 2];
        for (int i = 0; i < args.length; i++) {
            args[i] = read(node.get(i + 2));
        }
        return new Expr(OPS[Values.integer(node.get(0), 0)], node.get(1), args);
    }

    /** A literal that is no list as itself, and any other node as {@code [op, constant, arguments...]}. */
    @SuppressWarnings("EnumOrdinal") // A plan is read only by the build that wrote it.
    public @Nullable Object toJson() {
        if (op == Op.CONSTANT && !(constant instanceof List)) {
            return constant;
        }
        List<@Nullable Object> node = new ArrayList<>();
        node.add(Decimal.of(op.ordinal()));
        node.add(constant);
        for (Expr arg : args) {
            node.add(arg.toJson());
        }
        return node;
    }

    public Op op() {
        return op;
    }

    public @Nullable Object constant() {
        return constant;
    }

    /** The name of the function that a CALL calls. */
    public String function() {
        List<Object> call = Values.list(constant);
        return call.isEmpty() ? "" : Values.text(call.get(0));
    }

    public List<Expr> args() {
        List<Expr> list = new ArrayList<>();
        for (Expr arg : args) {
            list.add(arg);
        }
        return list;
    }

    /** This node over other arguments. */
    public Expr withArgs(List<Expr> others) {
        return new Expr(op, constant, others.toArray(new Expr[0]));
    }

    public @Nullable Object evaluate(Context context) {
        return evaluate(context, null);
    }

    public boolean holds(Context context) {
        return holds(context, null);
    }

    /** Whether the result is anything but empty, false or zero. */
    public boolean holds(Context context, @Nullable Object value) {
        return op == Op.CONSTANT ? alwaysHolds : test(context, value);
    }

    private boolean test(Context context, @Nullable Object value) {
        if (lengthLimit >= 0) {
            return Operations.allows(op, Operations.length(args[0].args[0].evaluate(context, value)) - lengthLimit);
        }
        if (compares) {
            return Operations.ordered(op, args[0].evaluate(context, value), args[1].evaluate(context, value));
        }
        if (op == Op.AND || op == Op.OR) {
            boolean decisive = op == Op.OR;
            for (Expr arg : args) {
                if (arg.holds(context, value) == decisive) {
                    return decisive;
                }
            }
            return !decisive;
        }
        if (op == Op.MATCH && operand instanceof Program program) {
            return program.test(Operations.written(args[0].evaluate(context, value)));
        }
        return Values.isTrue(evaluate(context, value));
    }

    /** Evaluates with a value under test, which {@link Op#VALUE} stands for. */
    public @Nullable Object evaluate(Context context, @Nullable Object value) {
        // Most nodes are leaves, and this is short enough for the JVM to inline.
        return op == Op.CONSTANT ? constant : op == Op.VALUE ? value : compute(context, value);
    }

    private @Nullable Object compute(Context context, @Nullable Object value) {
        return switch (op.family) {
            case PLAIN ->
                Operations.apply(
                        op,
                        args[0].evaluate(context, value),
                        args.length > 1 ? args[1].evaluate(context, value) : operand);
            case REFERENCE -> context.read(this);
            case CONTROL -> control(context, value);
            case AGGREGATE -> Operations.aggregate(op, arguments(context, value));
            case TEXT -> TextFunctions.apply(op, arguments(context, value));
            case NUMBER -> NumberFunctions.apply(op, args[0].evaluate(context, value));
            case DATE -> DateFunctions.apply(op, arguments(context, value));
            case MACRO -> Iteration.evaluate(op, args, context, value);
        };
    }

    private @Nullable Object control(Context context, @Nullable Object value) {
        return switch (op) {
            case TODAY -> context.today();
            case NOW -> context.now();
            case RECORD_REFERENCE -> context.recordReference();
            case CALL -> context.call(function(), arguments(context, value));
            case AND, OR -> test(context, value);
            case IF -> args[args[0].holds(context, value) ? 1 : 2].evaluate(context, value);
            case ALL -> {
                for (Object item : Values.items(args[0].evaluate(context, value))) {
                    if (!args[1].holds(context, item)) {
                        yield false;
                    }
                }
                yield true;
            }
            default -> throw op.unhandled();
        };
    }

    private List<@Nullable Object> arguments(Context context, @Nullable Object value) {
        List<@Nullable Object> values = new ArrayList<>();
        for (Expr arg : args) {
            values.add(arg.evaluate(context, value));
        }
        return values;
    }
}
