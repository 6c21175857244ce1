package dev.isoform.submit;

import dev.isoform.annotation.Beta;
import dev.isoform.model.Form;
import java.security.SecureRandom;
import java.util.Optional;

/** Spells the references of a form's records: random codes, or numbers in a pattern such as {@code PO-#####}. */
@Beta
public final class ReferenceFormat {
    /** No vowels, so no words, and no two that are easily mistaken for each other on paper or over the telephone. */
    private static final String SYMBOLS = "23456789CFHKLMQRWXY";

    private static final int GROUP = 4;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final String pattern;

    private ReferenceFormat(String pattern) {
        this.pattern = pattern;
    }

    /**
     * Returns the format that a form's {@code reference} names.
     *
     * @param reference {@code random}, or a pattern with one run of {@code #}
     * @throws IllegalArgumentException if it is neither
     */
    public static ReferenceFormat of(String reference) {
        return new ReferenceFormat(Form.checkReference(reference));
    }

    /**
     * Returns the name of the counter that the numbers come from, or nothing if the references are random. Each form has
     * counters of its own, which start at 1.
     */
    public Optional<String> series() {
        return isRandom() ? Optional.empty() : Optional.of(pattern.replaceAll("#+", "#"));
    }

    /**
     * Returns a candidate for a reference, of at most 64 characters.
     *
     * @param number the next number of the series; a random format ignores it, and gives a new code each time
     */
    public String spell(long number) {
        if (isRandom()) {
            return randomGroup() + "-" + randomGroup();
        }
        int start = pattern.indexOf('#');
        int end = pattern.lastIndexOf('#') + 1;
        String digits = Long.toString(number);
        return pattern.substring(0, start)
                + "0".repeat(Math.max(0, end - start - digits.length()))
                + digits
                + pattern.substring(end);
    }

    private boolean isRandom() {
        return pattern.indexOf('#') < 0;
    }

    private static String randomGroup() {
        StringBuilder group = new StringBuilder();
        RANDOM.ints(GROUP, 0, SYMBOLS.length()).forEach(symbol -> group.append(SYMBOLS.charAt(symbol)));
        return group.toString();
    }
}
