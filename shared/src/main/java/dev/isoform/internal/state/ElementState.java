package dev.isoform.internal.state;

import dev.isoform.internal.plan.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One element as it stands now. An element in a repeat has one of these for each row. */
public final class ElementState extends Memo {
    public final Node node;
    public final @Nullable ElementState parent;

    /** The form or row whose values it shows. A form or row element has its own. */
    public final ScopeState scope;

    /** The value that it shows, for a field or a repeat. */
    public final @Nullable FieldState field;

    /** The next element that shows the same field. */
    @Nullable
    ElementState twin;

    /** Whether it is among the state's touched elements. */
    boolean touched;

    private final int number;
    private @Nullable List<ElementState> children;
    private boolean displayed;
    private boolean shown;
    private boolean enabled;
    private boolean readonly;

    ElementState(Node node, @Nullable ElementState parent, ScopeState scope) {
        super(scope.state);
        this.node = node;
        this.parent = parent;
        this.scope = scope;
        number = scope.elementCount++;
        field = node.field < 0 ? null : scope.fields.get(node.field);
        if (field != null) {
            field.showIn(this);
        } else if (parent != null || state.live || !node.unconditional) {
            // Otherwise every field is shown, and a verdict needs no elements.
            children();
        }
    }

    /** Unique in the form, made of digits and dashes, and the same for as long as the element lives. */
    public String id() {
        return scope.idPrefix + number;
    }

    /** For a repeat, one element of kind row for each row. */
    public List<ElementState> children() {
        List<ElementState> list = children;
        if (list == null) {
            list = new ArrayList<>();
            if (field == null) {
                children = list;
                for (Node child : node.children) {
                    list.add(new ElementState(child, this, scope));
                }
            } else if (field.rows != null) {
                for (ScopeState row : field.rows()) {
                    list.add(row.element);
                }
            }
        }
        return list;
    }

    /** Whether its own condition holds, whatever its containers do. */
    public boolean displayed() {
        need();
        return displayed;
    }

    /** Whether it and all its containers are displayed. */
    public boolean shown() {
        need();
        return shown;
    }

    public boolean enabled() {
        need();
        return enabled;
    }

    /** Whether the form makes it readonly. A field can also be fixed by its role or by {@code compute}. */
    public boolean readonly() {
        need();
        return readonly;
    }

    /**
     * Returns one of its texts with the values of the placeholders in it.
     *
     * @param html whether the text is markup
     */
    public String fill(String text, boolean html) {
        return Interpolation.fill(text, this, scope, html);
    }

    @Override
    void compute() {
        displayed = node.display == null || node.display.holds(scope);
        shown = displayed && (parent == null || parent.shown());
        enabled = (parent == null || parent.enabled()) && (node.enabled == null || node.enabled.holds(scope));
        readonly = (parent != null && parent.readonly()) || (node.readonly != null && node.readonly.holds(scope));
    }

    @Override
    void touch() {
        if (!touched) {
            touched = true;
            state.touched.add(this);
        }
    }
}
