package dev.isoform.definition.internal.options;

import dev.isoform.model.Option;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What the options' sidecars have under one key. Thread-safe. */
public final class SidecarColumn {
    private final List<String> keys;
    private final boolean respelled;
    private final Map<String, Integer> texts = new LinkedHashMap<>();
    private final Set<String> knownKeys = new LinkedHashSet<>();
    private final Map<CellType, CellType.Reading> readings = new ConcurrentHashMap<>();
    private int cells;
    private int numbers;
    private int booleans;
    private int firstNumber = -1;
    private int firstMisspelled = -1;
    private int firstEmpty = -1;

    SidecarColumn(List<Option> options, List<String> keys) {
        this.keys = keys;
        respelled = options.stream().allMatch(option -> find(option.sidecar(), keys, false) == null);
        for (int row = 0; row < options.size(); row++) {
            Object sidecar = options.get(row).sidecar();
            Object cell = cell(sidecar);
            cells += cell == null ? 0 : 1;
            numbers += cell instanceof Number ? 1 : 0;
            booleans += cell instanceof Boolean ? 1 : 0;
            if (cell instanceof String text && !text.isEmpty()) {
                texts.putIfAbsent(text, row);
            } else if (cell instanceof Number && firstNumber < 0) {
                firstNumber = row;
            } else if (cell == null && firstMisspelled < 0 && find(sidecar, keys, true) != null) {
                firstMisspelled = row;
            }
            if (cell == null && firstEmpty < 0 && options.get(row).enabled()) {
                firstEmpty = row;
            }
            if (cells == 0) {
                addKeys(sidecar, "");
            }
        }
    }

    private void addKeys(@Nullable Object sidecar, String prefix) {
        if (sidecar instanceof Map<?, ?> map && knownKeys.size() < Grid.MAX_COLUMNS) {
            map.forEach((key, value) -> {
                knownKeys.add(prefix + key);
                addKeys(value, prefix + key + ".");
            });
        }
    }

    public List<String> keys() {
        return keys;
    }

    /** Returns this column's cell in one option's sidecar. */
    public @Nullable Object cell(@Nullable Object sidecar) {
        return find(sidecar, keys, respelled);
    }

    private static @Nullable Object find(@Nullable Object from, List<String> keys, boolean loosely) {
        if (keys.isEmpty()) {
            return from;
        }
        if (!(from instanceof Map<?, ?> map)) {
            return null;
        }
        if (!loosely) {
            return find(map.get(keys.get(0)), keys.subList(1, keys.size()), false);
        }
        // The header "sidecar.fee.child" makes one key of what an expression writes as two.
        for (int taken = 1; taken <= keys.size(); taken++) {
            String wanted = OptionIndex.loose(String.join(".", keys.subList(0, taken)));
            List<?> matches = map.keySet().stream()
                    .filter(key -> OptionIndex.loose(key.toString()).equals(wanted))
                    .toList();
            Object cell =
                    matches.size() == 1 ? find(map.get(matches.get(0)), keys.subList(taken, keys.size()), true) : null;
            if (cell != null) {
                return cell;
            }
        }
        return null;
    }

    public boolean isEmpty() {
        return cells == 0;
    }

    /** Whether the options have the key only in another case or spacing. */
    public boolean isRespelled() {
        return respelled && cells > 0;
    }

    /** Returns the keys that the sidecars do have, if this column is empty. */
    public Set<String> knownKeys() {
        return Collections.unmodifiableSet(knownKeys);
    }

    /** Returns each text of the column, with the index of the first option that has it. */
    public Map<String, Integer> texts() {
        return Collections.unmodifiableMap(texts);
    }

    /** Returns the index of the first option whose cell is a number, or -1. */
    public int firstNumber() {
        return firstNumber;
    }

    /** Returns the index of the first option that spells the key otherwise than the rest do, or -1. */
    public int firstMisspelled() {
        return firstMisspelled;
    }

    /** Returns the index of the first option that can be chosen and has no cell, or -1. */
    public int firstEmpty() {
        return firstEmpty;
    }

    /** Returns whether at least half of the column is of a type, or is text that can be read as one. */
    public boolean isMostly(CellType type) {
        CellType.Reading reading = readAs(type);
        long ambiguous = reading.faults().values().stream()
                .filter(CellType.Reading::isAmbiguous)
                .count();
        int typed = type == CellType.NUMBER ? numbers : type == CellType.BOOLEAN ? booleans : 0;
        return 2 * (typed + reading.values().size() + ambiguous) >= typed + texts.size();
    }

    public CellType.Reading readAs(CellType type) {
        return readings.computeIfAbsent(type, wanted -> wanted.read(texts.keySet()));
    }
}
