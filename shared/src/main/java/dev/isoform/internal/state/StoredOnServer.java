package dev.isoform.internal.state;

import org.jspecify.annotations.Nullable;

/** What only a server needs to know about stored values. It is apart so that the script does not carry it. */
public interface StoredOnServer {
    /** Whether a stored value is the hash of a password, which nothing may read. */
    boolean isSecret(@Nullable Object stored);

    /**
     * Whether a posted value differs from the stored one only because of how that was shown: by a control that cannot
     * spell it, or without the parts that the caller may not see.
     *
     * @param converted the stored value as today's field reads it; null if it no longer fits
     */
    boolean isAsShown(FieldState field, @Nullable Object converted, @Nullable Object posted);
}
