/**
 * The command line. {@link dev.isoform.app.Main} lists the commands; each is one class, and shares its options with
 * the others through mixins.
 */
@NullMarked
package dev.isoform.app;

import org.jspecify.annotations.NullMarked;
