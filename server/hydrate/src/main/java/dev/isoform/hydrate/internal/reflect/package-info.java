/** Reads the members and annotations of classes. */
@NullMarked
package dev.isoform.hydrate.internal.reflect;

import org.jspecify.annotations.NullMarked;
