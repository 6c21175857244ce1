/** The state of one call: where a value is, what is wrong so far, and what a patch will write. */
@NullMarked
package dev.isoform.hydrate.internal.context;

import org.jspecify.annotations.NullMarked;
