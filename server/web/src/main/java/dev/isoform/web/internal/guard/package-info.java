/** Decides who makes a request, and whether it may go ahead. */
@NullMarked
package dev.isoform.web.internal.guard;

import org.jspecify.annotations.NullMarked;
