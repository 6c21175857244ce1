/** The server's one reader of JSON, of YAML and of encodings. It gives plain data, or nodes that know their places. */
@NullMarked
package dev.isoform.hydrate.internal.syntax;

import org.jspecify.annotations.NullMarked;
