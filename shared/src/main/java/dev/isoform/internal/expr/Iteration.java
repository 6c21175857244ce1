package dev.isoform.internal.expr;

import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of a macro over a list. It is passed to the macro's body as the value under test. */
final class Iteration {
    /** What one item costs. Each character of a result costs 1. */
    private static final int STEP = 10;

    /** What a macro and all the macros inside it may spend. */
    private static final int BUDGET = 1_000_000;

    private final @Nullable Iteration outer;
    private final Iteration outermost;
    private @Nullable Object item;
    private int spent;

    private Iteration(@Nullable Object around) {
        outer = around instanceof Iteration enclosing ? enclosing : null;
        outermost = outer == null ? this : outer.outermost;
    }

    static @Nullable Object evaluate(Op op, Expr[] args, Context context, @Nullable Object value) {
        Object first = args[0].evaluate(context, value);
        return switch (op) {
            case ITEM -> item(value, Values.integer(first, 0));
            case INDEXES -> indexes(Values.items(first).size());
            case EXISTS, EVERY, MAP -> new Iteration(value).run(op, Values.items(first), args, context);
            default -> throw op.unhandled();
        };
    }

    private static @Nullable Object item(@Nullable Object value, int outwards) {
        if (value instanceof Iteration run) {
            return outwards == 0 ? run.item : item(run.outer, outwards - 1);
        }
        return null;
    }

    private static List<Object> indexes(int count) {
        List<Object> indexes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            indexes.add(Decimal.of(i));
        }
        return indexes;
    }

    private @Nullable Object run(Op op, List<Object> items, Expr[] args, Context context) {
        List<@Nullable Object> results = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            item = items.get(i);
            boolean holds = args[1].holds(context, this);
            Object result = op == Op.MAP && holds ? args[2].evaluate(context, this) : null;
            if (!spend(result)) {
                return null;
            }
            if (op != Op.MAP && holds == (op == Op.EXISTS)) {
                return holds;
            }
            if (op == Op.MAP && holds) {
                results.add(result);
            }
        }
        return op == Op.MAP ? results : Boolean.valueOf(op == Op.EVERY);
    }

    /** Pays for one step and for all that its result contains, and returns whether the budget was enough. */
    private boolean spend(@Nullable Object result) {
        if (outermost.spent <= BUDGET) {
            outermost.spent += STEP + (result instanceof String text ? text.length() : 0);
        }
        if (result instanceof List<?> items) {
            for (int i = 0; i < items.size() && outermost.spent <= BUDGET; i++) {
                spend(items.get(i));
            }
        }
        return outermost.spent <= BUDGET;
    }
}
