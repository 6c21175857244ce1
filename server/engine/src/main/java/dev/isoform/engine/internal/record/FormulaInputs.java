package dev.isoform.engine.internal.record;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.ScopeState;
import dev.isoform.internal.value.Values;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the fields of one state whose values depend on certain fields, directly or through other computed ones. */
public final class FormulaInputs {
    private final Predicate<FieldState> sought;
    private final IdentityHashMap<FieldState, Boolean> known = new IdentityHashMap<>();

    public FormulaInputs(Predicate<FieldState> sought) {
        this.sought = sought;
    }

    /** Whether the field is one of those sought, or its formula reads one. */
    public boolean reach(FieldState field) {
        Boolean found = known.putIfAbsent(field, false);
        if (found == null) {
            found = sought.test(field) || (field.field.compute != null && reach(field.field.compute, field.scope));
            known.put(field, found);
        }
        return found;
    }

    private boolean reach(Expr expr, ScopeState scope) {
        boolean namesField = expr.op().isReference() && expr.op() != Op.SIGNAL;
        return (namesField && named(Values.list(expr.constant()), scope).anyMatch(this::reach))
                || expr.args().stream().anyMatch(arg -> reach(arg, scope));
    }

    /** The fields at an address, as {@link ScopeState} describes it, in all rows. */
    private static Stream<FieldState> named(List<Object> address, ScopeState from) {
        if (address.isEmpty()) {
            return Stream.empty();
        }
        List<ScopeState> outermostFirst = lineage(from).toList();
        Stream<ScopeState> scopes = Stream.of(outermostFirst.get(Values.integer(address.get(0), 0)));
        for (int i = 1; i + 1 < address.size(); i += 2) {
            int repeat = Values.integer(address.get(i), 0);
            scopes = scopes.flatMap(scope -> scope.fields.get(repeat < 0 ? ~repeat : repeat).rows().stream());
        }
        int place = Values.integer(address.get(address.size() - 1), 0);
        return scopes.map(scope -> scope.fields.get(place));
    }

    private static Stream<ScopeState> lineage(ScopeState scope) {
        return Stream.concat(scope.repeat == null ? Stream.empty() : lineage(scope.repeat.scope), Stream.of(scope));
    }
}
