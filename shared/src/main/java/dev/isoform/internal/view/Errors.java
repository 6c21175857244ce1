package dev.isoform.internal.view;

import dev.isoform.internal.plan.Field;
import dev.isoform.internal.plan.Node;
import dev.isoform.internal.rule.Violation;
import dev.isoform.internal.state.ElementState;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.ScopeState;
import dev.isoform.internal.state.State;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which errors a page shows. A control shows none until it is revealed, and from then on follows the state. */
final class Errors {
    /** A control that is revealed, or with no element, an error of the whole form. */
    static final class Mark {
        final @Nullable ElementState element;
        final boolean confirmation;

        /** The mark of its field's confirmation. */
        @Nullable
        Mark second;

        boolean revealed;

        /** The summary that last listed it. */
        @Nullable
        Object summary;

        /** What the server found that the state does not. It stands until the control is edited. */
        @Nullable
        String remark;

        Mark(@Nullable ElementState element, boolean confirmation) {
            this.element = element;
            this.confirmation = confirmation;
        }

        @Nullable
        String message() {
            if (!revealed || (element != null && !element.shown())) {
                return null;
            }
            FieldState field = element == null ? null : element.field;
            if (remark != null || field == null) {
                return remark;
            }
            List<Violation> violations = field.violations();
            Violation violation = confirmation ? field.mismatch() : violations.isEmpty() ? null : violations.get(0);
            return violation == null ? null : violation.message();
        }
    }

    /** What the summary lists, for as long as it is wrong. */
    List<Mark> listed = new ArrayList<>();

    private final Map<ElementState, Mark> marks = new LinkedHashMap<>();
    private final Page page;
    private final State state;

    Errors(Page page, State state) {
        this.page = page;
        this.state = state;
    }

    @Nullable
    String message(ElementState element, boolean confirmation) {
        Mark mark = find(element, confirmation);
        return mark == null ? null : mark.message();
    }

    boolean accepts(ElementState element, boolean confirmation) {
        Mark mark = find(element, confirmation);
        return mark != null
                && mark.revealed
                && mark.message() == null
                && element.field != null
                && !Values.isEmpty(confirmation ? element.field.confirmation() : element.field.value());
    }

    Mark reveal(ElementState element, boolean confirmation) {
        Mark first = marks.get(element);
        if (first == null) {
            first = new Mark(element, false);
            marks.put(element, first);
        }
        if (first.second == null) {
            first.second = new Mark(element, true);
        }
        Mark mark = confirmation ? first.second : first;
        mark.revealed = true;
        page.change(element);
        return mark;
    }

    /** Drops what the server said about a control. */
    void forget(ElementState element) {
        for (Mark mark = find(element, false); mark != null; mark = mark.second) {
            if (mark.remark != null) {
                mark.remark = null;
                page.change(element);
            }
        }
    }

    /**
     * Reveals errors and makes them the summary.
     *
     * @param errors maps with a path and a message
     * @param step if given, only the errors in this step count
     */
    void list(List<?> errors, @Nullable ElementState step) {
        for (Mark mark : listed) {
            if (mark.element != null && (step == null || page.steps.of(mark.element) == step)) {
                forget(mark.element);
            }
        }
        listed = new ArrayList<>();
        for (Object entry : errors) {
            Map<String, Object> error = Values.map(entry);
            String path = Values.text(error.get("path"));
            FieldState field = state.field(path);
            boolean confirmation = field == null && path.endsWith(Field.CONFIRMATION);
            if (confirmation) {
                field = state.field(path.substring(0, path.length() - Field.CONFIRMATION.length()));
            }
            ElementState element = shownAt(field, path.equals("_captcha"));
            if (step == null || page.steps.of(element) == step) {
                Mark mark = element == null ? new Mark(null, false) : reveal(element, confirmation);
                if (mark.summary != listed) {
                    mark.summary = listed;
                    mark.revealed = true;
                    mark.remark = null;
                    String message = Values.text(error.get("message"));
                    mark.remark = message.equals(mark.message()) ? null : message;
                    listed.add(mark);
                }
            }
        }
    }

    List<Item> summary() {
        List<Item> items = new ArrayList<>();
        for (Mark mark : listed) {
            String message = mark.message();
            ElementState element = mark.element;
            if (message != null && (element == null || element.scope.isAttached())) {
                Item item = new Item(element == null ? message : rowsOf(element.scope) + message, "");
                if (element != null) {
                    item.link = "#" + page.id(element) + (mark.confirmation ? Field.CONFIRMATION : "");
                }
                items.add(item);
            }
        }
        return items;
    }

    /** Such as "Line 2: ", which tells one row's error from another's. A row's first text is its caption. */
    private static String rowsOf(ScopeState scope) {
        return scope.repeat == null
                ? ""
                : rowsOf(scope.repeat.scope) + Slots.firstText(scope.element) + " " + (scope.index() + 1) + ": ";
    }

    /** The first element on show for a field, or the captcha. */
    @Nullable
    ElementState shownAt(@Nullable FieldState field, boolean captcha) {
        if (field == null) {
            return captcha ? search(state.root.element, null) : null;
        }
        ElementState first = field.element();
        return first.shown() && first.node.view != null ? first : search(field.scope.element, field);
    }

    private static @Nullable ElementState search(ElementState element, @Nullable FieldState field) {
        if (field == null ? element.node.kind.equals(Node.CAPTCHA) : element.field == field) {
            return element.shown() && element.node.view != null ? element : null;
        }
        for (ElementState child : element.children()) {
            ElementState found = search(child, field);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private @Nullable Mark find(ElementState element, boolean confirmation) {
        Mark mark = marks.isEmpty() ? null : marks.get(element);
        return mark != null && confirmation ? mark.second : mark;
    }
}
