/** Runs compiled patterns. The browser loads this code, so it knows no syntax and no Unicode tables. */
@NullMarked
package dev.isoform.internal.pattern;

import org.jspecify.annotations.NullMarked;
