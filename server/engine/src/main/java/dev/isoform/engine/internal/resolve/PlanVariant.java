package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One of a plan's two copies while it is written: the server's, which is complete, or the caller's. */
final class PlanVariant {
    final boolean complete;

    /** Whether anything that was written reads the date. */
    boolean readsToday;

    /** The application's functions that anything that was written calls. */
    final Set<String> calls = new TreeSet<>();

    private final Map<Map<String, Object>, Integer> rules = new LinkedHashMap<>();

    PlanVariant(boolean complete) {
        this.complete = complete;
    }

    static void put(Map<String, Object> json, String key, @Nullable Object value) {
        if (value != null) {
            json.put(key, value);
        }
    }

    /** A plan leaves out an empty list. */
    static void putAll(Map<String, Object> json, String key, List<?> values) {
        put(json, key, values.isEmpty() ? null : values);
    }

    /** Writes a condition, unless it is what its absence means. */
    void putCondition(Map<String, Object> json, String key, Expr condition, boolean absent) {
        Object written = json(condition);
        put(json, key, Objects.equals(written, absent) ? null : written);
    }

    @Nullable
    Object json(Expr expr) {
        return addressed(expr).toJson();
    }

    /** The expression with an address in each reference. The caller's copy does not say how an outcome comes about. */
    Expr addressed(Expr expr) {
        if (expr.op() == Op.CALL) {
            calls.add(expr.function());
        }
        readsToday |= expr.op() == Op.TODAY || expr.op() == Op.NOW;
        if (expr.op() == Op.SETTLED && !complete) {
            return expr.withArgs(List.of());
        }
        List<Expr> args = expr.args().stream().map(this::addressed).toList();
        if (expr.constant() instanceof Ref ref) {
            return Expr.reference(expr.op(), ref.address(), args.toArray(Expr[]::new));
        }
        return args.isEmpty() ? expr : expr.withArgs(args);
    }

    /** The place of some rules in the table, which holds equal ones once. */
    int rules(Map<String, Object> json) {
        return rules.computeIfAbsent(json, added -> rules.size());
    }

    List<Map<String, Object>> rulesTable() {
        return new ArrayList<>(rules.keySet());
    }
}
