/** Parses the expressions of {@code when}, {@code compute}, checks and limits, whose syntax is a subset of CEL's. */
@NullMarked
package dev.isoform.internal.compile.expr;

import org.jspecify.annotations.NullMarked;
