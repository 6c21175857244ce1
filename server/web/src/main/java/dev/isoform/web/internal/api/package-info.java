/** The JSON API. */
@NullMarked
package dev.isoform.web.internal.api;

import org.jspecify.annotations.NullMarked;
