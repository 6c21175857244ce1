/** Connections and transactions, the store's own and the host's. */
@NullMarked
package dev.isoform.jdbc.internal.transaction;

import org.jspecify.annotations.NullMarked;
