/** Parses JavaScript's and PHP's patterns into programs, with every class and case folding spelled out as ranges. */
@NullMarked
package dev.isoform.internal.compile.pattern;

import org.jspecify.annotations.NullMarked;
