/** Real databases for the tests of Isoform itself. Their servers listen on loopback and live in temporary folders. */
@NullMarked
package dev.isoform.testkit.internal.database;

import org.jspecify.annotations.NullMarked;
