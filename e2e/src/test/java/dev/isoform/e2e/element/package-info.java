/** The {@code <iso-form>} element in a real browser, against a real server. */
@NullMarked
package dev.isoform.e2e.element;

import org.jspecify.annotations.NullMarked;
