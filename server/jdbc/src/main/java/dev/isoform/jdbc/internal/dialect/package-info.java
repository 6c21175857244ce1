/** What differs between the databases: one class for each, and their registry. */
@NullMarked
package dev.isoform.jdbc.internal.dialect;

import org.jspecify.annotations.NullMarked;
