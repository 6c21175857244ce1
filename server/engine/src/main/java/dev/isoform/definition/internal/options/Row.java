package dev.isoform.definition.internal.options;

import dev.isoform.model.Option;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One option of a file.
 *
 * @param roles those that get it; empty for all
 * @param folded its label as a search reads it
 */
record Row(Option option, Set<String> roles, String folded) {
    private static final Pattern BETWEEN_ROLES = Pattern.compile("[|,;\\n]");

    /** Reads a row of cells, or throws an IllegalArgumentException that names the fault. */
    static Row of(Grid grid, int row) {
        Object label = grid.column(Grid.LABEL).get(row);
        Object value = grid.column(Grid.VALUE).get(row);
        if (value == null && (label == null || grid.names().contains(Grid.VALUE))) {
            throw new IllegalArgumentException("the option has no \"value\"");
        }
        if (label instanceof List || label instanceof Map) {
            throw new IllegalArgumentException("an option's label must be text");
        }
        Option option = Option.of(
                Objects.requireNonNullElse(label, value).toString(), Objects.requireNonNullElse(value, label));
        Object sidecar = sidecar(grid, row);
        if (sidecar != null) {
            option = option.withSidecar(sidecar);
        }
        Object formerly = grid.column(Grid.FORMERLY).get(row);
        if (formerly != null) {
            option = option.withFormerly(formerValues(formerly));
        }
        if (!isEnabled(grid.column(Grid.ENABLED).get(row))) {
            option = option.withEnabled(false);
        }
        return new Row(option, roles(grid.column(Grid.ROLES).get(row)), SearchText.fold(option.label()));
    }

    boolean isFor(Set<String> callerRoles) {
        return roles.isEmpty() || !Collections.disjoint(roles, callerRoles);
    }

    private static @Nullable Object sidecar(Grid grid, int row) {
        Map<String, Object> keys = new LinkedHashMap<>();
        for (String name : grid.names()) {
            Object cell =
                    name.startsWith(Grid.SIDECAR + ".") ? grid.column(name).get(row) : null;
            if (cell != null) {
                keys.put(name.substring(Grid.SIDECAR.length() + 1), cell);
            }
        }
        Object whole = grid.column(Grid.SIDECAR).get(row);
        if (whole != null && !keys.isEmpty()) {
            throw new IllegalArgumentException("the option has both a whole \"sidecar\" and keys of one; keep either");
        }
        return keys.isEmpty() ? whole : keys;
    }

    /** A spreadsheet's cell has bars between them, since a value may well contain a comma. */
    private static List<?> formerValues(Object cell) {
        return cell instanceof String text
                ? Arrays.stream(text.split("\\|", -1))
                        .map(CsvValues::text)
                        .filter(value -> !value.isEmpty())
                        .toList()
                : Column.items(cell).toList();
    }

    private static boolean isEnabled(@Nullable Object cell) {
        Boolean enabled = BooleanCells.read(Objects.toString(cell, "true"));
        if (enabled == null) {
            throw new IllegalArgumentException(
                    "\"enabled\" must be true or false (or 1 or 0), but is \"" + cell + "\"");
        }
        return enabled;
    }

    private static Set<String> roles(@Nullable Object cell) {
        if (cell == null) {
            return Set.of();
        }
        Set<String> roles = Column.items(cell)
                .flatMap(item -> Arrays.stream(BETWEEN_ROLES.split(item.toString(), -1)))
                .map(CsvValues::text)
                .filter(role -> !role.isEmpty())
                .collect(Collectors.toUnmodifiableSet());
        if (roles.isEmpty()
                || cell instanceof Map
                || roles.stream().anyMatch(role -> role.matches(".*:(none|hide|mask|view|write)"))) {
            throw new IllegalArgumentException(
                    "\"roles\" names those who get the option, as in \"staff|admin\", but is \"" + cell + "\"");
        }
        return roles.contains("*") ? Set.of() : roles;
    }
}
