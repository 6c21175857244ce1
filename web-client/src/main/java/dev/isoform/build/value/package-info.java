/** What the script has in place of classes of {@code dev.isoform.internal.value}. */
@NullMarked
package dev.isoform.build.value;

import org.jspecify.annotations.NullMarked;
