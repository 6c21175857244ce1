package dev.isoform.spi;

import dev.isoform.model.Access;

/** Has the last word on how much of each field a caller gets. It is asked on every request, so keep it quick. */
@FunctionalInterface
public interface AccessPolicy {
    /**
     * The access that a caller gets to one field.
     *
     * @param path the field or repeat, with {@code *} for any row, as in {@code lines.*.cost}
     * @param declared what the definition's {@code roles} give this caller
     */
    Access access(Caller caller, String form, String path, Access declared);
}
