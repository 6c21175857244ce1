/** The store's tables: one class for each, and the migrations that create them. */
@NullMarked
package dev.isoform.jdbc.internal.table;

import org.jspecify.annotations.NullMarked;
