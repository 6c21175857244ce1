/** Sets Jackson up, and uses it to make objects and to write them as data. */
@NullMarked
package dev.isoform.hydrate.internal.jackson;

import org.jspecify.annotations.NullMarked;
