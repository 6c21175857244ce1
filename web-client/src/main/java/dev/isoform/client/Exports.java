package dev.isoform.client;

/** What the module isoform.js exports. */
public final class Exports {
    private Exports() {}
}
