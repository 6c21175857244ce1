/** Turns what authors write into the tables of a plan. It runs on the JVM only, so its size does not matter. */
@NullMarked
package dev.isoform.internal.compile;

import org.jspecify.annotations.NullMarked;
