/** Annotations for an application's own code, and those that say what the API promises. */
@NullMarked
package dev.isoform.annotation;

import org.jspecify.annotations.NullMarked;
