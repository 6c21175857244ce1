/**
 * A plan as read from its JSON. The server and the browser both read it here, so they cannot understand it
 * differently.
 */
@NullMarked
package dev.isoform.internal.plan;

import org.jspecify.annotations.NullMarked;
