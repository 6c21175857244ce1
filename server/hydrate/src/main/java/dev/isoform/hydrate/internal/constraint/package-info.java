/** Decides who enforces each Jakarta constraint, the hydrator or a Validator, and calls the Validator. */
@NullMarked
package dev.isoform.hydrate.internal.constraint;

import org.jspecify.annotations.NullMarked;
