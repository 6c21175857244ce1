package dev.isoform.engine.internal.resolve;

import dev.isoform.definition.internal.options.CellType;
import dev.isoform.definition.internal.options.OptionIndex;
import dev.isoform.definition.internal.options.OptionTable;
import dev.isoform.definition.internal.options.RowLocation;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Warns of the rows of an option file that are never on offer, since a parameter's field cannot have their value. */
final class ParameterChecks {
    private static final int MOST_CELLS_NAMED = 10;

    /** Each cell is compared with each option, so a longer product than this is not searched for near misses. */
    private static final long MOST_COMPARISONS = 250_000;

    private ParameterChecks() {}

    static void check(ResolvedField slot, KnownOptions options, Findings findings) {
        OptionTable file = options.fileOf(slot);
        if (file == null) {
            return;
        }
        slot.parameters.forEach((name, read) -> {
            if (read.constant() instanceof Ref ref && ref.target() instanceof ResolvedField field) {
                Map<String, RowLocation> cells = file.parameterCells(name);
                OptionIndex choices = field.isChoice() ? options.of(field) : null;
                (choices == null ? unreadable(field, cells) : unknown(field, choices, cells))
                        .entrySet().stream()
                                .limit(MOST_CELLS_NAMED)
                                .forEach(fault -> findings.warning(
                                        cells.getOrDefault(fault.getKey(), new RowLocation("", 0)),
                                        null,
                                        "this row is never on offer: " + fault.getValue()));
            }
        });
    }

    private static Map<String, String> unreadable(ResolvedField field, Map<String, RowLocation> cells) {
        CellType type = switch (ValueType.of(field)) {
            case NUMBER -> CellType.NUMBER;
            case DATE -> CellType.DATE;
            case BOOLEAN -> CellType.BOOLEAN;
            case TEXT, UNKNOWN -> null;
        };
        Map<String, String> faults = new LinkedHashMap<>();
        if (type != null) {
            CellType.Reading reading = type.read(cells.keySet());
            reading.faults().forEach((cell, fault) -> {
                if (!reading.values().containsKey(cell)) {
                    faults.put(cell, "its \"" + field.path() + "\", \"" + cell + "\", " + fault);
                }
            });
        }
        return faults;
    }

    /** A file may have rows for more countries than a form offers, so a cell that is like no option is left alone. */
    private static Map<String, String> unknown(
            ResolvedField field, OptionIndex choices, Map<String, RowLocation> cells) {
        Map<String, String> faults = new LinkedHashMap<>();
        if ((long) cells.size() * choices.options().size() > MOST_COMPARISONS) {
            return faults;
        }
        boolean anyOffered = cells.keySet().stream().anyMatch(choices::offers);
        for (String cell : cells.keySet()) {
            String noOption = "\"" + field.path() + "\" has no option \"" + cell + "\"";
            if (choices.offers(cell)
                    || choices.offers(Normalizer.normalize(cell, Normalizer.Form.NFC))
                    || choices.options().stream().anyMatch(option -> !(option.value() instanceof String))) {
                continue;
            }
            if (Stream.of(cell.split("[|,;/]", -1)).map(String::strip).anyMatch(choices::offers)) {
                faults.put(cell, noOption + "; give each value a row of its own");
            } else if (choices.meantBy(cell) != null || (!anyOffered && faults.isEmpty())) {
                faults.put(cell, noOption + choices.hint(cell));
            }
        }
        return faults;
    }
}
