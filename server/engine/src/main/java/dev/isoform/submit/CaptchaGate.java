package dev.isoform.submit;

import com.github.benmanes.caffeine.cache.Caffeine;
import dev.isoform.captcha.Captcha;
import dev.isoform.captcha.Ticket;
import dev.isoform.captcha.TicketLedger;
import dev.isoform.internal.value.Values;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives each challenge one guess and one submission, and never asks again because of a mistake in another field. */
final class CaptchaGate {
    static final String ANSWER = "_captcha";
    private static final String TOKEN = "_captcha_token";
    private static final int MAX_REFUNDS = 10_000;

    /** A ticket to spend, or else the key of the message that says why there is none. */
    record Outcome(@Nullable Ticket ticket, String failure) {}

    private final Captcha captcha;
    private final TicketLedger ledger;
    /** Tickets that were spent before a handler which then refused. A ledger cannot take a ticket back. */
    private final Set<Ticket> refunded = Collections.newSetFromMap(Caffeine.newBuilder()
            .maximumSize(MAX_REFUNDS)
            .<Ticket, Boolean>build()
            .asMap());

    CaptchaGate(Captcha captcha, TicketLedger ledger) {
        this.captcha = captcha;
        this.ledger = ledger;
    }

    Captcha.Challenge challenge(String form, Locale locale) {
        return captcha.challenge(form, locale);
    }

    Outcome check(String form, Map<String, ?> posted) {
        String answer = text(posted.get(ANSWER));
        if (answer.isBlank()) {
            return new Outcome(null, "server.captcha.missing");
        }
        Optional<Captcha.Attempt> attempt = captcha.check(form, text(posted.get(TOKEN)), answer);
        if (attempt.isEmpty()) {
            return new Outcome(null, "server.captcha.expired");
        }
        if (!attempt.get().solved()) {
            spend(attempt.get().ticket());
            return new Outcome(null, "server.captcha.wrong");
        }
        return new Outcome(attempt.get().ticket(), "");
    }

    boolean spend(Ticket ticket) {
        return refunded.remove(ticket) || ledger.spend(ticket);
    }

    void refund(Ticket ticket) {
        refunded.add(ticket);
    }

    private static String text(@Nullable Object value) {
        return value instanceof Number number ? number.toString() : Values.text(value);
    }
}
