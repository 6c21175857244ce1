/** Scripts and stylesheets. */
@NullMarked
package dev.isoform.web.internal.asset;

import org.jspecify.annotations.NullMarked;
