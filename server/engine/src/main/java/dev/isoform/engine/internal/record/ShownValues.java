package dev.isoform.engine.internal.record;

import dev.isoform.engine.internal.resolve.FieldInfo;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.StoredOnServer;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Values;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Knows what comes back when nobody touches a stored value. A page without scripts posts what its controls hold, and
 * HTML's value sanitization has each type of control change what it cannot hold.
 */
public final class ShownValues implements StoredOnServer {
    private static final String DATE = "\\d{4,}-\\d\\d-\\d\\d";
    private static final String TIME = "\\d\\d:\\d\\d(:\\d\\d(\\.\\d{1,3})?)?";

    /** What each picker can hold. Given anything else, it is empty. */
    private static final Map<String, Pattern> PICKERS = Map.of(
            "date", Pattern.compile(DATE),
            "time", Pattern.compile(TIME),
            "datetime-local", Pattern.compile(DATE + "[T ]" + TIME),
            "month", Pattern.compile("\\d{4,}-\\d\\d"),
            "week", Pattern.compile("\\d{4,}-W\\d\\d"));

    private static final Pattern COLOR = Pattern.compile("#\\p{XDigit}{6}");

    private final boolean html;
    private final Function<FieldState, FieldInfo> infos;
    private final Supplier<Disclosure> disclosure;

    /** @param html whether a page without scripts has posted the values */
    public ShownValues(boolean html, Function<FieldState, FieldInfo> infos, Supplier<Disclosure> disclosure) {
        this.html = html;
        this.infos = infos;
        this.disclosure = disclosure;
    }

    static boolean isPicker(String type) {
        return PICKERS.containsKey(type);
    }

    static boolean pickerHolds(String type, String text) {
        return Objects.requireNonNull(PICKERS.get(type)).matcher(text).matches();
    }

    @Override
    public boolean isSecret(@Nullable Object stored) {
        return PasswordHashes.isHash(stored);
    }

    @Override
    public boolean isAsShown(FieldState field, @Nullable Object converted, @Nullable Object posted) {
        if (field.field.is(Field.SECRET)) {
            return false;
        }
        if (html && posted instanceof String text && isUntouched(field, converted, text)) {
            return true;
        }
        if (!field.misfits() || (Values.isScalar(field.stored) && !isSecret(field.stored))) {
            return false;
        }
        Object shown = disclosure.get().misfit(field);
        return Values.isEmpty(shown) ? Values.isEmpty(posted) : Objects.equals(shown, posted);
    }

    private boolean isUntouched(FieldState field, @Nullable Object value, String posted) {
        if (field.field.is(Field.CHOICE | Field.TICKED | Field.FILE | Field.REPEAT)) {
            return false;
        }
        FieldInfo info = infos.apply(field);
        String canonical = Values.text(value);
        Pattern picker = PICKERS.get(info.type());
        if (picker != null) {
            return picker.matcher(canonical).matches()
                    ? shortest(posted).equals(shortest(canonical))
                    : posted.isEmpty();
        }
        return switch (info.type()) {
            case "color" ->
                posted.equals(COLOR.matcher(canonical).matches() ? canonical.toLowerCase(Locale.ROOT) : "#000000");
            case "range" -> isSliderAt(number(posted), number(canonical), info.hints());
            case "hidden" -> false;
            // An item of a list may have a line break of its own, and would come back as two.
            case "textarea" ->
                value instanceof List
                        && lines(posted).equals(lines(field.field.rules.spell(value, field.scope.state.spelling)));
            default -> joined(posted).equals(joined(field.field.rules.spell(value, field.scope.state.spelling)));
        };
    }

    /** A picker leaves out seconds, and parts of one, that are zero. */
    private static String shortest(String moment) {
        return moment.replaceFirst("(\\.\\d*?)0+$", "$1")
                .replaceFirst("\\.$", "")
                .replaceFirst("(:\\d\\d):00$", "$1");
    }

    private static List<String> lines(String text) {
        return text.strip().lines().toList();
    }

    private static String joined(String text) {
        return text.replace("\r", "").replace("\n", "").strip();
    }

    /** A slider with no value stands in the middle, and one with a value at the nearest step within its limits. */
    private static boolean isSliderAt(
            @Nullable BigDecimal posted, @Nullable BigDecimal value, Map<String, String> hints) {
        BigDecimal declaredMin = number(hints.get("min"));
        BigDecimal min = Objects.requireNonNullElse(declaredMin, BigDecimal.ZERO);
        BigDecimal max = Objects.requireNonNullElse(number(hints.get("max")), BigDecimal.valueOf(100))
                .max(min);
        BigDecimal at = value == null
                ? min.add(max).divide(BigDecimal.valueOf(2))
                : value.max(min).min(max);
        if (!"any".equals(hints.get("step"))) {
            BigDecimal step = number(hints.get("step"));
            step = step == null || step.signum() <= 0 ? BigDecimal.ONE : step;
            // Without a min attribute, the steps count from the value attribute.
            BigDecimal base = declaredMin != null || value == null ? min : value;
            BigDecimal steps =
                    at.subtract(base).divide(step, 20, RoundingMode.HALF_UP).add(new BigDecimal("0.5"));
            at = base.add(steps.setScale(0, RoundingMode.FLOOR).multiply(step));
            at = at.compareTo(max) > 0 ? at.subtract(step) : at.compareTo(min) < 0 ? at.add(step) : at;
        }
        return posted != null && posted.compareTo(at) == 0;
    }

    private static @Nullable BigDecimal number(@Nullable String text) {
        Decimal number = text == null ? null : Decimal.parse(text);
        return (BigDecimal) JavaValues.out(number);
    }
}
