package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.compile.rule.CompiledRules;
import dev.isoform.internal.expr.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** One field's compiled rules, tied to the fields that they read. */
final class FieldRules {
    final CompiledRules compiled;
    final List<FieldInfo.RuleCall> serverRules;

    /** Holds when the field is to be neither checked nor kept. */
    Expr excluded;

    private final UnaryOperator<Expr> bind;
    private final List<Expr> reads = new ArrayList<>();

    FieldRules(CompiledRules compiled, UnaryOperator<Expr> bind, List<FieldInfo.RuleCall> serverRules) {
        this.compiled = compiled;
        this.bind = bind;
        this.serverRules = serverRules;
        excluded = bind.apply(compiled.excluded());
        compiled.toJson(
                part -> {
                    reads.add(bind.apply(part));
                    return Expr.constant(null);
                },
                condition -> Expr.constant(null));
    }

    /** The tests of its checks and the parameters of their messages. */
    List<Expr> reads() {
        return reads;
    }

    /**
     * The rules as a plan holds them. Whether the field is required stands with the field, since triggers have a say.
     *
     * @param withheld picks the references whose checks are left out
     * @param address makes a bound expression ready for JSON
     */
    Map<String, Object> toJson(Predicate<Expr> withheld, UnaryOperator<Expr> address) {
        Map<String, Object> json = compiled.without(reference -> withheld.test(bind.apply(reference)))
                .toJson(check -> address.apply(bind.apply(check)), condition -> Expr.constant(false));
        json.remove("required");
        Object exclusion = address.apply(excluded).toJson();
        if (exclusion != null && !exclusion.equals(false)) {
            json.put("excluded", exclusion);
        }
        return json;
    }
}
