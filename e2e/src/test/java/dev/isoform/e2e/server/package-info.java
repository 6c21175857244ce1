/** The server's own pages and the example servers, in a real browser. */
@NullMarked
package dev.isoform.e2e.server;

import org.jspecify.annotations.NullMarked;
