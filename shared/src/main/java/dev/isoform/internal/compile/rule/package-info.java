/** Turns Laravel's rules, HTML's constraints and a store's limits into checks that are plain data. */
@NullMarked
package dev.isoform.internal.compile.rule;

import org.jspecify.annotations.NullMarked;
