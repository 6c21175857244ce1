package dev.isoform.web.internal.body;

import dev.isoform.internal.compile.message.Messages;
import dev.isoform.internal.value.Decimal;
import dev.isoform.web.RequestLimits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Objects;

/** Tells a page how much one request may upload, so that it can say so before it sends anything. */
public final class UploadLimits {
    public static final String HEADER = "Isoform-Upload-Limits";

    private static final BigDecimal MEGABYTE = BigDecimal.valueOf(1 << 20);

    private UploadLimits() {}

    public static String header(RequestLimits limits, Locale locale) {
        return "{\"bytes\":" + limits.uploadBytes() + ",\"megabytes\":\"" + megabytes(limits.uploadBytes(), locale)
                + "\",\"files\":" + limits.files() + "}";
    }

    /** Returns a limit as a person reads it, rounded down so that a file of that size passes. */
    public static String megabytes(long bytes, Locale locale) {
        BigDecimal exact = BigDecimal.valueOf(bytes).divide(MEGABYTE);
        BigDecimal rounded = exact.compareTo(BigDecimal.TEN) < 0
                ? exact.round(new MathContext(2, RoundingMode.FLOOR))
                : exact.setScale(0, RoundingMode.FLOOR);
        return Messages.of(locale)
                .number(Objects.requireNonNull(
                        Decimal.parse(rounded.stripTrailingZeros().toPlainString())));
    }
}
