/** The example forms in a real browser: in every theme, at every width, by keyboard and with scripts off. */
@NullMarked
package dev.isoform.e2e.view;

import org.jspecify.annotations.NullMarked;
