/** How forms look. A {@link dev.isoform.theme.Theme} is only data, so one of your own needs no new JavaScript. */
@NullMarked
package dev.isoform.theme;

import org.jspecify.annotations.NullMarked;
