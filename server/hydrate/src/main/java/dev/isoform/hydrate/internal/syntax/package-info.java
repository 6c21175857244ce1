/** Turns a file's bytes into a tree of JSON values that know where they were written, within the limits on size. */
@NullMarked
package dev.isoform.hydrate.internal.syntax;

import org.jspecify.annotations.NullMarked;
