package dev.isoform.hydrate.internal.data;

import java.util.Map;

/** In a patch that replaces a list: one of the old list's items, with changes. It is how a form moves a row. */
public record KeptItem(int index, Map<String, ?> changes) {}
