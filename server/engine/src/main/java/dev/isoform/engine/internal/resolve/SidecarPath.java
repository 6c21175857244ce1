package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression such as {@code sidecar(level).fee.child}.
 *
 * @param reference its {@code sidecar(level)}
 */
record SidecarPath(Expr reference, List<String> keys) {
    /** Returns null if the expression is something else, or one of its keys is computed. */
    static @Nullable SidecarPath of(Expr expr) {
        List<String> keys = new ArrayList<>();
        Expr step = expr;
        while (step.op() == Op.GET
                && step.args().get(1).op() == Op.CONSTANT
                && step.args().get(1).constant() instanceof String key
                && !key.matches("\\d+")) {
            keys.add(0, key);
            step = step.args().get(0);
        }
        return step.op() == Op.SIDECAR ? new SidecarPath(step, List.copyOf(keys)) : null;
    }

    /** Returns the name that an option file's header gives it. */
    String column() {
        return keys.isEmpty() ? "sidecar" : "sidecar." + String.join(".", keys);
    }
}
