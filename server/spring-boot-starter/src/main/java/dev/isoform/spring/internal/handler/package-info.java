/** Finds the {@code @FormHandler} methods and calls them. */
@NullMarked
package dev.isoform.spring.internal.handler;

import org.jspecify.annotations.NullMarked;
