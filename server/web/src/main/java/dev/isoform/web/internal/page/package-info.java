/** The HTML pages and their templates. */
@NullMarked
package dev.isoform.web.internal.page;

import org.jspecify.annotations.NullMarked;
