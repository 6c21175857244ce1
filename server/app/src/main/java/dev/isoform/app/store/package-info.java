/** The command line's store: {@link dev.isoform.app.store.SqlStore} opens a database by its file or its URL. */
@NullMarked
package dev.isoform.app.store;

import org.jspecify.annotations.NullMarked;
