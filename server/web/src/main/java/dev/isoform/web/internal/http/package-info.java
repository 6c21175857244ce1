/** The request in hand, and the spelling of HTTP. */
@NullMarked
package dev.isoform.web.internal.http;

import org.jspecify.annotations.NullMarked;
