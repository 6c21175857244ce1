/** Statements on one connection. */
@NullMarked
package dev.isoform.jdbc.internal.sql;

import org.jspecify.annotations.NullMarked;
