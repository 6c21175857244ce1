package dev.isoform.internal.compile.rule;

import java.util.function.BiPredicate;

/**
 * One limit of the rule {@code dimensions}. Only the server reads a file, so it is no part of a plan.
 *
 * @param test takes the width and the height in pixels, which are 0 for a file that is no image
 * @param message with a place for the label
 */
public record ImageCheck(BiPredicate<Long, Long> test, String message) {
    public static final String RULE = "dimensions";
}
