/**
 * Schemas and forms as immutable values. A static method makes a part, and each {@code with} method returns a changed
 * copy or throws an IllegalArgumentException that names the fault. Rules, patterns and expressions stay as written.
 */
@NullMarked
package dev.isoform.model;

import org.jspecify.annotations.NullMarked;
