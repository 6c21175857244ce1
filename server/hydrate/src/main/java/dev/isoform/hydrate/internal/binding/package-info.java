/** Reads data into each kind of Java type: objects, lists, maps, enums and scalars. */
@NullMarked
package dev.isoform.hydrate.internal.binding;

import org.jspecify.annotations.NullMarked;
