/** Reads what rules ask of an uploaded file beyond its name, size and type. */
@NullMarked
package dev.isoform.engine.internal.file;

import org.jspecify.annotations.NullMarked;
