/** Serves forms from a Jakarta servlet container. Start at {@link dev.isoform.servlet.IsoformServlet}. */
@NullMarked
package dev.isoform.servlet;

import org.jspecify.annotations.NullMarked;
