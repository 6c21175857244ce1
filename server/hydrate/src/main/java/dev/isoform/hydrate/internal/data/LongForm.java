package dev.isoform.hydrate.internal.data;

/** As a context, has records and beans extracted by their properties and never in shorthand, which is what a form shows. */
public enum LongForm {
    WANTED
}
