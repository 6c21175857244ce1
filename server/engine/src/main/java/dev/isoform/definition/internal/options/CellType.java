package dev.isoform.definition.internal.options;

import java.util.Collection;
import java.util.Map;
import java.util.function.Function;

/** What a column's texts may stand for. They are read together, since one cell often settles how another is meant. */
public enum CellType {
    NUMBER(NumberCells::read),
    DATE(DateCells::read),
    BOOLEAN(BooleanCells::read);

    /**
     * What became of a column's texts.
     *
     * @param values a BigDecimal, an ISO date or a Boolean for each text that has one reading
     * @param faults the rest of a sentence about each text that has none, or that is doubtful
     */
    public record Reading(Map<String, Object> values, Map<String, String> faults) {
        static final String AMBIGUOUS = "could be ";

        /** Whether a fault says that its text has two readings, and not that it has none. */
        public static boolean isAmbiguous(String fault) {
            return fault.startsWith(AMBIGUOUS);
        }
    }

    @SuppressWarnings("ImmutableEnumChecker") // Each function is pure.
    private final Function<Collection<String>, Reading> reader;

    CellType(Function<Collection<String>, Reading> reader) {
        this.reader = reader;
    }

    public Reading read(Collection<String> texts) {
        return reader.apply(texts);
    }
}
