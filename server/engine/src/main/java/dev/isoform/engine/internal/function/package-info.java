/** Finds and calls an application's own expression functions. */
@NullMarked
package dev.isoform.engine.internal.function;

import org.jspecify.annotations.NullMarked;
