package dev.isoform.submit;

import java.util.List;

/**
 * Makes a repeated create or save harmless. A key counts within one form and for one caller.
 *
 * @param caller the caller's subject, or "" for a guest
 * @param key the text that the caller chose
 * @param fingerprint a digest of the request, which tells a retry from another request under the same key. It is stored
 *     as it is, so a password may enter it only through a slow hash.
 */
public record IdempotencyKey(String caller, String key, String fingerprint) {

    /** What all requests with this key have in common, whatever their fingerprints. */
    List<String> within(String form) {
        return List.of(form, caller, key);
    }
}
