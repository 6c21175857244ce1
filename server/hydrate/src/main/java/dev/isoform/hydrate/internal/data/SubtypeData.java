package dev.isoform.hydrate.internal.data;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The properties of one of a type's declared subtypes, however Jackson would expect the data to name it. */
public final class SubtypeData extends LinkedHashMap<String, @Nullable Object> {
    private static final long serialVersionUID = 1L;

    public final Class<?> type;

    /** Whether these are changes to the existing object, which is of that subtype. Otherwise they make a new one. */
    public final boolean merges;

    public SubtypeData(Class<?> type, boolean merges, Map<String, @Nullable Object> properties) {
        super(properties);
        this.type = type;
        this.merges = merges;
    }
}
