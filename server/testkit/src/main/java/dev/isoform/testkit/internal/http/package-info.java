/** The parts of the HTTP suite, and the client and store that they use. */
@NullMarked
package dev.isoform.testkit.internal.http;

import org.jspecify.annotations.NullMarked;
