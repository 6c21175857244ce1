/** The built-in strategies, such as trim, split and key_by. */
@NullMarked
package dev.isoform.hydrate.internal.strategy;

import org.jspecify.annotations.NullMarked;
