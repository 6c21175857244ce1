package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A yes or no that starts as declared and that triggers may set: display, enabled, readonly or required. */
final class Switch {
    /** Beyond this many settings the expression so far becomes a signal, so that no plan nests too deeply. */
    private static final int MAX_NESTING = 12;

    /** @param to true or false while the trigger holds, or else what follows it in both directions */
    record Setting(TriggerCondition firing, boolean to, boolean follows) {}

    final ResolvedScope shape;
    final List<Setting> settings = new ArrayList<>();
    Expr declared;

    /** What must hold as well, whatever the triggers say. */
    @Nullable
    Expr when;

    private @Nullable Expr folded;

    Switch(ResolvedScope shape, boolean declared) {
        this.shape = shape;
        this.declared = Expr.constant(declared);
    }

    /** Adds to {@link #when}. */
    void require(@Nullable Expr condition) {
        when = when == null ? condition : condition == null ? when : Expr.of(Op.AND, when, condition);
    }

    /** What it reads, in no order. */
    Stream<Expr> inputs() {
        return Stream.concat(
                Stream.concat(Stream.of(declared), Stream.ofNullable(when)),
                settings.stream().map(setting -> setting.firing.seenFrom(shape)));
    }

    /** The whole condition. Ask only once the triggers are ranked. */
    Expr expr() {
        if (folded == null) {
            folded = fold(firing -> true, UnaryOperator.identity());
        }
        return folded;
    }

    void rewrite(UnaryOperator<Expr> rewriting) {
        folded = rewriting.apply(expr());
    }

    /** The condition under some of the triggers only, with its {@code when} rewritten. */
    Expr fold(Predicate<TriggerCondition> counts, UnaryOperator<Expr> rewrite) {
        List<Setting> applied = settings.stream()
                .filter(setting -> counts.test(setting.firing))
                .sorted(Comparator.comparing(Setting::firing, TriggerCondition.ORDER))
                .toList();
        Expr result = declared;
        int nesting = 0;
        for (Setting setting : applied) {
            Expr holds = setting.firing.seenFrom(shape);
            if (setting.follows) {
                result = setting.to ? holds : not(holds);
            } else {
                result = setting.to ? join(Op.OR, holds, result) : join(Op.AND, not(holds), result);
            }
            if (++nesting % MAX_NESTING == 0) {
                result = shape.once(result);
            }
        }
        return when == null ? result : join(Op.AND, rewrite.apply(when), result);
    }

    static Expr not(Expr condition) {
        return condition.op() == Op.CONSTANT && condition.constant() instanceof Boolean flag
                ? Expr.constant(!flag)
                : Expr.of(Op.NOT, condition);
    }

    /** AND or OR of two conditions, leaving out a second that is constant. */
    static Expr join(Op op, Expr first, Expr second) {
        if (second.op() == Op.CONSTANT && second.constant() instanceof Boolean flag) {
            return flag == (op == Op.OR) ? second : first;
        }
        return Expr.of(op, first, second);
    }
}
