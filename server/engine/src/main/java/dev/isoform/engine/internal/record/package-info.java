/** Reads stored records under a definition that may have changed since they were written. */
@NullMarked
package dev.isoform.engine.internal.record;

import org.jspecify.annotations.NullMarked;
