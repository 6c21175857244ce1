package dev.isoform.captcha;

import java.time.Clock;
import java.util.Locale;
import java.util.Optional;

/**
 * Asks a question and judges the answer. An implementation needs no memory: Isoform spends the {@link Ticket} of a
 * wrong answer at once, so that a challenge allows one guess, and that of a right answer only with the submission that
 * it lets through, so that a mistake in another field does not cost the person a new question.
 */
public interface Captcha {

    /** A new challenge for one form, in the nearest language that the captcha has. */
    Challenge challenge(String form, Locale locale);

    /** Judges an answer; empty if the token is forged, expired or another form's. Both texts are the caller's. */
    Optional<Attempt> check(String form, String token, String answer);

    /**
     * The built-in captcha: a small sum as plain text, good for an hour. Servers with the same secret accept one
     * another's challenges.
     *
     * @param secret at least 16 random bytes
     */
    static Captcha arithmetic(byte[] secret, Clock clock) {
        return new ArithmeticCaptcha(secret, clock);
    }

    /** The built-in captcha with a random secret, for a single server. A restart ends its open challenges. */
    static Captcha arithmetic() {
        return new ArithmeticCaptcha(ArithmeticCaptcha.randomBytes(32), Clock.systemUTC());
    }

    /**
     * A question to show.
     *
     * @param token comes back with the answer; the person can read it, so it must not reveal the answer
     * @param question plain text
     */
    record Challenge(String token, String question) {}

    /**
     * An answer to a genuine challenge.
     *
     * @param solved whether the answer is right
     * @param ticket the same for every attempt at one challenge
     */
    record Attempt(boolean solved, Ticket ticket) {}
}
