package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.model.DataObject;
import dev.isoform.model.Option;
import dev.isoform.model.Population;

/** What {@code other: true} adds to a field: a last option, and a text that is needed while that is chosen. */
public final class OtherAnswer {
    /** The option. Its label is the key of a built-in message. */
    public static final Option OPTION = Option.of("ui.other", "other");

    static final String SUFFIX = "_other";

    private OtherAnswer() {}

    /** Whether the option must be added, which it need not be if the author has listed it with a label of their own. */
    public static boolean addsOption(Population population) {
        return population.other() && population.choices().stream().noneMatch(OtherAnswer::isOther);
    }

    static boolean isOther(Option option) {
        return option.value().equals(OPTION.value());
    }

    /** The object of the text. If the segment has one of its name, that gives the labels and further rules. */
    static DataObject textOf(ResolvedField choice) {
        String name = choice.name + SUFFIX;
        DataObject own = choice.segment.object(name);
        return own != null
                ? own
                : DataObject.of(name)
                        .withFormerly(choice.object.formerly().stream()
                                .map(former -> former + SUFFIX)
                                .toList());
    }

    static Expr isChosenIn(ResolvedField choice) {
        return Expr.of(
                Op.IN,
                Expr.constant(OPTION.value()),
                Ref.between(choice.shape, choice).as(Op.FIELD));
    }
}
