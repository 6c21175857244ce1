/** The built-in texts in each language, and how a locale spells numbers and dates. */
@NullMarked
package dev.isoform.internal.compile.message;

import org.jspecify.annotations.NullMarked;
