package dev.isoform.engine.internal.resolve;

import dev.isoform.definition.internal.options.CellType;
import dev.isoform.definition.internal.options.OptionIndex;
import dev.isoform.internal.value.Moment;
import dev.isoform.internal.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says why a field can never have a value that an author compares it with. Each method returns null if it can. */
final class LiteralValues {
    private LiteralValues() {}

    static @Nullable String fault(ResolvedField slot, @Nullable OptionIndex options, Object literal) {
        String text = Values.text(literal);
        if (text.isEmpty()) {
            return null;
        }
        if (slot.isChoice()) {
            return options == null || options.offers(literal)
                    ? null
                    : "\"" + slot.path() + "\" has no option \"" + text + "\"" + options.hint(text);
        }
        return switch (slot.kind()) {
            case "date", "datetime-local" -> dateFault(literal);
            case "time", "month", "week" ->
                isIso(literal)
                        ? null
                        : "\"" + slot.path()
                                + "\" is compared as ISO text, such as 09:30, 2025-12 or 2025-W52, which \"" + text
                                + "\" is not";
            case "number" ->
                Values.number(literal) != null
                        ? null
                        : "\"" + slot.path() + "\" is a number, and \"" + text + "\" is not; write one as in 1234.5";
            case "boolean" ->
                text.equals("true") || text.equals("false")
                        ? null
                        : "\"" + slot.path() + "\" is true or false, and never \"" + text + "\"";
            default -> null;
        };
    }

    /** For a field's own {@code in} and its kin, which may well list more than the options. */
    static @Nullable String nearMiss(ResolvedField slot, @Nullable OptionIndex options, Object literal) {
        return options == null || options.offers(literal) || options.meantBy(Values.text(literal)) == null
                ? null
                : fault(slot, options, literal);
    }

    static @Nullable String dateFault(Object literal) {
        String text = Values.text(literal);
        if (text.isEmpty() || isIso(literal)) {
            return null;
        }
        CellType.Reading reading = CellType.DATE.read(List.of(text));
        Object iso = reading.values().get(text);
        return iso != null
                ? "\"" + text + "\" is compared as text, not as a date; write " + iso
                : "\"" + text + "\" " + reading.faults().get(text);
    }

    /** ISO text sorts as its dates do only with all its zeros. */
    private static boolean isIso(Object literal) {
        Moment moment = Moment.iso(literal);
        return moment != null && moment.toString().equals(literal);
    }
}
