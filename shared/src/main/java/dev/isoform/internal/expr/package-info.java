/** The one evaluator behind conditions, computed values, triggers and rules. Runs in the browser too. */
@NullMarked
package dev.isoform.internal.expr;

import org.jspecify.annotations.NullMarked;
