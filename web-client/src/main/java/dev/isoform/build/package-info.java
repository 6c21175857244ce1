/** The build step that turns the client into isoform.js. Maven runs it; it is in no jar. */
@NullMarked
package dev.isoform.build;

import org.jspecify.annotations.NullMarked;
