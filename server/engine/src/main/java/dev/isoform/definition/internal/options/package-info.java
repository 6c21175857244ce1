/** Reads a CSV or JSON file of options, and answers a remote population's query from it. */
@NullMarked
package dev.isoform.definition.internal.options;

import org.jspecify.annotations.NullMarked;
