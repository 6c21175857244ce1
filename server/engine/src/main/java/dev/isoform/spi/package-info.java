/**
 * Who is asking, and the places where an application plugs its own code into the engine.
 */
@NullMarked
package dev.isoform.spi;

import org.jspecify.annotations.NullMarked;
