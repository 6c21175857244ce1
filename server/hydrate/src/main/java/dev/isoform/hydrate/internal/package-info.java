/** The parts of hydration that know nothing of a hydrator: exact scalars, dotted keys, documents and reflection. */
@NullMarked
package dev.isoform.hydrate.internal;

import org.jspecify.annotations.NullMarked;
