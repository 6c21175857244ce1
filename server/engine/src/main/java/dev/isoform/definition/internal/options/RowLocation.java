package dev.isoform.definition.internal.options;

/** Where a row of an option file starts. Unlike a place, it does not keep the file's text in memory. */
public record RowLocation(String file, int line) {}
