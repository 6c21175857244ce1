package dev.isoform.captcha;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * Asks for a two-digit number plus or minus a digit. The token is {@code nonce.expiry.signature}; the sum is derived
 * from the nonce with the secret, so the token holds nothing of it and the server keeps nothing.
 */
final class ArithmeticCaptcha implements Captcha {
    private static final Duration LIFETIME = Duration.ofHours(1);
    private static final int NONCE_BYTES = 16;
    private static final int SIGNATURE_BYTES = 16;
    private static final int SHORTEST_SECRET = 16;
    private static final String ALGORITHM = "HmacSHA256";
    private static final Pattern TOKEN = Pattern.compile("([0-9a-f]{32})\\.([0-9]{1,12})\\.([0-9a-f]{32})");
    /** Digits of any script, with the spaces, direction marks and full stop that people and keyboards add. */
    private static final Pattern ANSWER = Pattern.compile("[\\s\\p{Z}\\p{Cf}]*+(\\p{Nd}{1,6})[\\s\\p{Z}\\p{Cf}.。]*+");

    private static final SecureRandom RANDOM = new SecureRandom();

    private final SecretKeySpec key;
    private final Clock clock;

    ArithmeticCaptcha(byte[] secret, Clock clock) {
        if (secret.length < SHORTEST_SECRET) {
            throw new IllegalArgumentException(
                    "a captcha's secret needs at least " + SHORTEST_SECRET + " bytes, but has " + secret.length);
        }
        this.key = new SecretKeySpec(secret, ALGORITHM);
        this.clock = clock;
    }

    static byte[] randomBytes(int count) {
        byte[] bytes = new byte[count];
        RANDOM.nextBytes(bytes);
        return bytes;
    }

    @Override
    public Challenge challenge(String form, Locale locale) {
        String nonce = HexFormat.of().formatHex(randomBytes(NONCE_BYTES));
        String expiry = Long.toString(clock.instant().plus(LIFETIME).getEpochSecond());
        return new Challenge(
                nonce + "." + expiry + "." + signature(form, nonce, expiry),
                sum(nonce).question(locale));
    }

    @Override
    public Optional<Attempt> check(String form, String token, String answer) {
        Matcher parts = TOKEN.matcher(token);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String nonce = parts.group(1);
        Instant expires = Instant.ofEpochSecond(Long.parseLong(parts.group(2)));
        boolean genuine = MessageDigest.isEqual(
                signature(form, nonce, parts.group(2)).getBytes(UTF_8),
                parts.group(3).getBytes(UTF_8));
        if (!genuine || !clock.instant().isBefore(expires)) {
            return Optional.empty();
        }
        return Optional.of(new Attempt(sum(nonce).isAnsweredBy(answer), new Ticket(nonce, expires)));
    }

    private String signature(String form, String nonce, String expiry) {
        return HexFormat.of().formatHex(mac("captcha token " + nonce + " " + expiry + " " + form), 0, SIGNATURE_BYTES);
    }

    private Sum sum(String nonce) {
        ByteBuffer dice = ByteBuffer.wrap(mac("captcha sum " + nonce));
        return new Sum(10 + Math.floorMod(dice.getInt(), 81), dice.get() < 0, 1 + Math.floorMod(dice.getInt(), 9));
    }

    private byte[] mac(String text) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key);
            return mac.doFinal(text.getBytes(UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java runtime lacks " + ALGORITHM, e);
        }
    }

    private record Sum(int left, boolean plus, int right) {
        String question(Locale locale) {
            // With no fallback, a language that we lack gets English and not the language of the server's machine.
            ResourceBundle questions = ResourceBundle.getBundle(
                    "dev.isoform.captcha.questions",
                    locale,
                    ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
            return questions
                    .getString(plus ? "plus" : "minus")
                    .replace("{left}", Integer.toString(left))
                    .replace("{right}", Integer.toString(right));
        }

        boolean isAnsweredBy(String answer) {
            Matcher number = ANSWER.matcher(answer);
            if (!number.matches()) {
                return false;
            }
            int value = number.group(1).codePoints().reduce(0, (sum, digit) -> sum * 10 + Character.digit(digit, 10));
            return value == (plus ? left + right : left - right);
        }
    }
}
