/** Compiles the rules, constraints and strategies of a value into steps, and runs them. */
@NullMarked
package dev.isoform.hydrate.internal.step;

import org.jspecify.annotations.NullMarked;
