package dev.isoform.hydrate;

/**
 * One thing that is wrong with some data.
 *
 * @param path where, such as {@code lines.0.price}; empty for the data as a whole
 * @param rule a stable code for what was broken, such as {@code min}
 * @param message what a person should do about it
 */
public record Problem(String path, String rule, String message) {}
