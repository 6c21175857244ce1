/** Reads request bodies within the limits. */
@NullMarked
package dev.isoform.web.internal.body;

import org.jspecify.annotations.NullMarked;
