/** Turns untyped data into Java objects and back, and checks it first. */
@NullMarked
package dev.isoform.hydrate;

import org.jspecify.annotations.NullMarked;
