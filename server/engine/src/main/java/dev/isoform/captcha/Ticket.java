package dev.isoform.captcha;

import java.time.Instant;

/**
 * The one use that a challenge has.
 *
 * @param id names the challenge
 * @param expires when the captcha starts to refuse the challenge, after which a ledger may forget it
 */
public record Ticket(String id, Instant expires) {}
