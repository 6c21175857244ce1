/** Plain data as JSON. */
@NullMarked
package dev.isoform.engine.internal.json;

import org.jspecify.annotations.NullMarked;
