/**
 * The bundled store: {@link dev.isoform.app.store.SqlStore} keeps submissions in SQLite or PostgreSQL, with one set of
 * statements for both.
 */
@NullMarked
package dev.isoform.app.store;

import org.jspecify.annotations.NullMarked;
