/** Converts what was entered and runs a field's compiled checks on it. Runs in the browser too. */
@NullMarked
package dev.isoform.internal.rule;

import org.jspecify.annotations.NullMarked;
