package dev.isoform.hydrate.internal.context;

/** Stands where a value would. */
public enum Mark {
    /** There is no value, and a problem says why. */
    FAILED,
    /** Treat the key as absent. */
    OMITTED,
    /** The data says null, in a table where null means absent. */
    NULL
}
