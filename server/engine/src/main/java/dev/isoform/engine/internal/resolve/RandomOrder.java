package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.view.Shuffle;
import dev.isoform.model.ContainerElement;
import dev.isoform.model.Element;
import dev.isoform.model.Population;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Decides what {@code order: random} moves, and writes the lots that {@link Shuffle} draws. */
final class RandomOrder {
    /** A text may be the heading of the questions below it, so nothing moves past one. */
    private static final Set<Element.Type> FIXED =
            Set.of(Element.Type.STATIC, Element.Type.HTML, Element.Type.BUTTON, Element.Type.CAPTCHA);

    private final List<Integer> lots = new ArrayList<>();
    private int run;
    private int ticket;

    /** @param position the element's place on the form, so that two lists of one length get different orders */
    private RandomOrder(int position) {
        ticket = position * 101;
    }

    /** One lot for each of a field's options or of a section's children; none if they keep their order. */
    static List<Integer> of(ResolvedElement placed) {
        return placed.slot == null ? ofChildren(placed) : ofOptions(placed);
    }

    private static List<Integer> ofChildren(ResolvedElement section) {
        RandomOrder order = new RandomOrder(section.position);
        if (section.element instanceof ContainerElement container && container.randomOrder()) {
            for (ResolvedElement child :
                    section.children.stream().filter(ResolvedElement::isListed).toList()) {
                if (child.slot != null && child.slot.otherOf != null) {
                    order.addToLast();
                } else {
                    order.add(FIXED.contains(child.element.type()));
                }
            }
        }
        return order.lots;
    }

    /** The columns of a grid keep their order. */
    private static List<Integer> ofOptions(ResolvedElement field) {
        RandomOrder order = new RandomOrder(field.position);
        ResolvedField slot = field.slot;
        Population population = slot == null || slot.isConcealed() ? null : slot.object.population();
        if (slot != null && population != null && population.randomOrder() && !Tables.isChoiceRow(field)) {
            Offered previous = null;
            for (Offered offered : slot.options) {
                order.run += previous != null && !Objects.equals(previous.group, offered.group) ? 1 : 0;
                order.add(offered.option.exclusive() || (population.other() && OtherAnswer.isOther(offered.option)));
                previous = offered;
            }
        }
        return order.lots;
    }

    private void add(boolean fixed) {
        run += fixed ? 1 : 0;
        lots.add(run * Shuffle.RUN + ticket++ % Shuffle.RUN);
        run += fixed ? 1 : 0;
    }

    private void addToLast() {
        lots.add(lots.isEmpty() ? 0 : lots.get(lots.size() - 1));
    }
}
