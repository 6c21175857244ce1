/** Reads files into the model, going on after each fault, and remembers where each part was written. */
@NullMarked
package dev.isoform.definition.internal.read;

import org.jspecify.annotations.NullMarked;
