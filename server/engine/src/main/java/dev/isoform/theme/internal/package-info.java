/**
 * Compiles a theme's templates into a plan. Whatever the definition decides is settled here, so that the browser is
 * left with only what depends on the values.
 */
@NullMarked
package dev.isoform.theme.internal;

import org.jspecify.annotations.NullMarked;
