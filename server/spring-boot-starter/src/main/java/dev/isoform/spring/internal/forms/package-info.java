/** Loads the definitions and builds the engine from the application's beans. */
@NullMarked
package dev.isoform.spring.internal.forms;

import org.jspecify.annotations.NullMarked;
