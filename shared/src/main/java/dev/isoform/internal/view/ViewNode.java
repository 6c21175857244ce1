package dev.isoform.internal.view;

import org.jspecify.annotations.Nullable;

/**
 * One HTML element. Its content is text, or trusted HTML, or other nodes, or the form elements inside a container,
 * and never a mixture, so a DOM that was parsed from the server's HTML can be matched by walking its elements.
 */
public final class ViewNode {
    /** The attribute by which a template asks the script for a question's own handling of keys and pointers. */
    public static final String ENHANCEMENT = "data-enhancement";

    /** The place in a template that made this node. Nodes with the same origin have the same tag and names. */
    public final Object origin;

    public final String tag;

    /** The names of the attributes that this node can have. Shared between nodes, so never written to. */
    public final String[] names;

    /** One value for each name: null leaves the attribute out, and "" is a boolean attribute that is set. */
    public final @Nullable String[] values;

    /** The content as text or, if {@link #html} is set, as markup that the definition's author vouches for. */
    public @Nullable String text;

    public boolean html;

    /** Whether the content is the nodes of the container's child elements, one each and in order. */
    public boolean holder;

    /** The first of the nodes inside this one. */
    public @Nullable ViewNode first;

    /** The next node with the same parent. */
    public @Nullable ViewNode next;

    ViewNode(Object origin, String tag, String[] names, @Nullable String[] values) {
        this.origin = origin;
        this.tag = tag;
        this.names = names;
        this.values = values;
    }
}
