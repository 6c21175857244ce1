/** What the server and an application's compiled functions share. isoform.js does not contain it. */
@NullMarked
package dev.isoform.internal.function;

import org.jspecify.annotations.NullMarked;
