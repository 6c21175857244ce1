/** {@link dev.isoform.jdbc.JdbcStore} keeps submissions in the application's own database. */
@NullMarked
package dev.isoform.jdbc;

import org.jspecify.annotations.NullMarked;
