/**
 * The one place that decides markup: it fills a plan's templates from the state. The browser makes DOM of the
 * resulting nodes and the server writes them as HTML.
 */
@NullMarked
package dev.isoform.internal.view;

import org.jspecify.annotations.NullMarked;
