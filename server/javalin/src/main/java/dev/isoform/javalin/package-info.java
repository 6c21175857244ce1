/**
 * Serves forms from a Javalin application: the API, the pages and the browser's script. Start at
 * {@link dev.isoform.javalin.IsoformPlugin}.
 */
@NullMarked
package dev.isoform.javalin;

import org.jspecify.annotations.NullMarked;
