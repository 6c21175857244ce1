package dev.isoform.hydrate.internal.data;

import org.jspecify.annotations.Nullable;

/**
 * In a patch that replaces a list or {@linkplain AllEntries a map}: one of the old items. It is how a form moves a row.
 *
 * @param changes the patch for the item, or null to keep it as it is
 */
public record KeptItem(int index, @Nullable Object changes) {}
