package dev.isoform.submit;

/**
 * What is remembered of a create that had an idempotency key. It outlives the submission's deletion.
 *
 * @param id the id of the submission that was created
 * @param fingerprint the {@linkplain IdempotencyKey#fingerprint fingerprint} of the request that created it
 */
public record Receipt(String id, String fingerprint) {}
