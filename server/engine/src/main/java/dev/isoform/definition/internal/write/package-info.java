/** Turns a model into the shortest JSON values that mean it, and lays those out as JSON or YAML. */
@NullMarked
package dev.isoform.definition.internal.write;

import org.jspecify.annotations.NullMarked;
