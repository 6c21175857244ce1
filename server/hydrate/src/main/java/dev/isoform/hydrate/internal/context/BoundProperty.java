package dev.isoform.hydrate.internal.context;

import org.jspecify.annotations.Nullable;
import tools.jackson.databind.util.NameTransformer;

/** A property of a class, as rules and paths see it. */
public interface BoundProperty {
    /** The key in the data. */
    String name();

    String label();

    boolean secret();

    /** Set if the property's own properties appear among its owner's keys. */
    @Nullable
    NameTransformer unwrapper();

    Binding binding();

    /** Returns the property's value in an object, or null if it has none or cannot be read. */
    @Nullable
    Object read(Object owner);
}
