package dev.isoform.internal.compile.rule;

import dev.isoform.internal.compile.message.Messages;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.value.Decimal;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Objects;

/** Writes a limit on a file's size with its unit. */
final class FileSizes {
    private static final BigDecimal KILOBYTES_PER_MEGABYTE = BigDecimal.valueOf(1024);

    private FileSizes() {}

    /**
     * Returns such a text as "5 MB". A limit is rounded so that a file of the size shown is within it.
     *
     * @param parameter "min", "max" or "size": the place that is left in the text for a limit that is not known yet
     */
    static String text(Messages messages, String parameter, Expr kilobytes) {
        if (!Tests.isConstant(kilobytes) || !(kilobytes.constant() instanceof Decimal known)) {
            return messages.format("unit.kb", Map.of("number", "{" + parameter + "}"));
        }
        BigDecimal exact = new BigDecimal(known.toString());
        if (parameter.equals("size") || exact.compareTo(KILOBYTES_PER_MEGABYTE) < 0) {
            return messages.format("unit.kb", Map.of("number", messages.number(known)));
        }
        BigDecimal rounded = exact.divide(
                KILOBYTES_PER_MEGABYTE, 1, parameter.equals("min") ? RoundingMode.CEILING : RoundingMode.FLOOR);
        Decimal megabytes = Decimal.parse(rounded.stripTrailingZeros().toPlainString());
        return messages.format("unit.mb", Map.of("number", messages.number(Objects.requireNonNull(megabytes))));
    }
}
