package dev.isoform.internal.view;

import dev.isoform.internal.plan.Node;
import dev.isoform.internal.state.ElementState;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.Mode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which step a page shows. A step that is not displayed is skipped. */
final class Steps {
    final List<ElementState> all = new ArrayList<>();

    /** The step that was last asked for. It may have been skipped since. */
    int wanted;

    private final Page page;

    Steps(Page page, ElementState root) {
        this.page = page;
        for (ElementState child : root.children()) {
            if (child.node.kind.equals(Node.STEP)) {
                all.add(child);
            }
        }
    }

    /** The step that an element stands in. */
    @Nullable
    ElementState of(@Nullable ElementState element) {
        while (element != null && !all.contains(element)) {
            element = element.parent;
        }
        return element;
    }

    List<ElementState> displayed() {
        List<ElementState> displayed = new ArrayList<>();
        for (ElementState step : all) {
            if (step.displayed()) {
                displayed.add(step);
            }
        }
        return displayed;
    }

    @Nullable
    ElementState current() {
        ElementState current = null;
        for (ElementState step : displayed()) {
            if (current == null || all.indexOf(current) < wanted) {
                current = step;
            }
        }
        return current;
    }

    /** The step after the current one, or with -1 the one before it. */
    @Nullable
    ElementState neighbour(int direction) {
        List<ElementState> displayed = displayed();
        int index = displayed.indexOf(current()) + direction;
        return index < 0 || index >= displayed.size() ? null : displayed.get(index);
    }

    /**
     * Whether the element is a step that is not on show. Without scripts a password or a file cannot be carried from
     * one page to the next, so the steps that ask for one are shown again beside the last.
     */
    boolean hides(@Nullable ElementState element) {
        return element != null
                && !page.inert
                && all.contains(element)
                && element != current()
                && !(page.emptied != 0 && neighbour(1) == null && asksForSecret(element));
    }

    /** Whether an emptied password or file can be entered in the element, apart from its steps that are not on show. */
    boolean asksForSecret(ElementState element) {
        FieldState field = element.field;
        boolean asks = field != null && field.field.is(page.emptied) && field.mode() == Mode.EDITABLE;
        for (ElementState child : element.children()) {
            asks = asks || (!hides(child) && asksForSecret(child));
        }
        return asks;
    }

    /** The steps for the progress list: those still to come are disabled. A step's first text is its title, if it has one. */
    List<Item> progress() {
        List<Item> items = new ArrayList<>();
        ElementState current = current();
        boolean reached = false;
        for (ElementState step : displayed()) {
            String title = Slots.firstText(step);
            Item item = new Item(title.isEmpty() ? "" + (items.size() + 1) : title, "");
            item.disabled = reached;
            item.selected = step == current;
            reached |= item.selected;
            items.add(item);
        }
        return items;
    }
}
