/** The table of routes, and the guards and error replies around each. */
@NullMarked
package dev.isoform.web.internal.route;

import org.jspecify.annotations.NullMarked;
