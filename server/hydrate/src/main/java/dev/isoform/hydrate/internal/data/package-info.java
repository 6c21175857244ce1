/** Plain data: exact scalars, dotted keys, and JSON and YAML documents. */
@NullMarked
package dev.isoform.hydrate.internal.data;

import org.jspecify.annotations.NullMarked;
