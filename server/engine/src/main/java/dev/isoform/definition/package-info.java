/** Loads schemas, forms, translations and option files, tells what is wrong with them, and writes models back. */
@NullMarked
package dev.isoform.definition;

import org.jspecify.annotations.NullMarked;
