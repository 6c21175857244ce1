/** The values of a form: text, booleans, exact numbers, dates, lists and maps. Runs in the browser too. */
@NullMarked
package dev.isoform.internal.value;

import org.jspecify.annotations.NullMarked;
