package dev.isoform.hydrate.internal.data;

import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;

/** In a patch: every entry that a map is to have, in order, where a plain map would be merged into the old one. */
public final class AllEntries extends LinkedHashMap<String, @Nullable Object> {
    private static final long serialVersionUID = 1L;
}
