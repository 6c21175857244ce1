package dev.isoform.hydrate.internal.context;

import org.jspecify.annotations.Nullable;

/** The object that is being read around a value. */
public interface EnclosingObject {
    ValueScope scope();

    /** The object that is being patched or verified; null for a new one. */
    @Nullable
    Object existing();

    /** The existing object, or a new bean with only its defaults; null for a record that is not made yet. */
    @Nullable
    Object instance();

    @Nullable
    BoundProperty property(String name);

    /** A property's converted value, or its data if it has not been converted yet. */
    @Nullable
    Object sibling(String name);

    /** The data under a key, before any strategy. */
    @Nullable
    Object sent(String name);

    /** Whether the data has a key, or the object that is being patched has a value for it. */
    boolean has(String name);
}
