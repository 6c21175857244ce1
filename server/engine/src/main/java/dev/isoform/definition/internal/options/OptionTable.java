package dev.isoform.definition.internal.options;

import dev.isoform.definition.internal.write.Digest;
import dev.isoform.hydrate.internal.syntax.Place;
import dev.isoform.hydrate.internal.syntax.Report;
import dev.isoform.hydrate.internal.syntax.Source;
import dev.isoform.internal.compile.Suggestions;
import dev.isoform.model.Option;
import dev.isoform.spi.OptionSource;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The options of one file, narrowed by the columns that a query's parameters name. Immutable and thread-safe. */
public final class OptionTable implements OptionSource {
    private static final List<String> OWN_COLUMNS =
            List.of(Grid.VALUE, Grid.LABEL, Grid.ENABLED, Grid.ROLES, Grid.FORMERLY, Grid.SIDECAR);

    /** The cell of a row that is on offer whatever the parameter's value. */
    private static final String ANY = "*";

    private final String file;
    private final String digest;

    /** Null in the place of a faulty row. */
    private final List<@Nullable Row> rows = new ArrayList<>();

    private final int[] lines;
    private final OptionIndex index;
    private final Column values;
    private final Map<String, Column> columns = new LinkedHashMap<>();

    private OptionTable(Grid grid, Report report) {
        file = grid.header().source().name();
        StringBuilder cells = new StringBuilder();
        grid.names().stream().sorted().forEach(name -> cells.append(name).append(grid.column(name)));
        digest = Digest.of(cells.toString());
        List<@Nullable Object> rowValues = new ArrayList<>();
        for (int i = 0; i < grid.size(); i++) {
            Row row = null;
            try {
                row = Row.of(grid, i);
            } catch (IllegalArgumentException e) {
                report.error(grid.place(i), String.valueOf(e.getMessage()));
            }
            rows.add(row);
            rowValues.add(row == null ? null : row.option().value());
        }
        values = new Column(rowValues);
        lines = IntStream.range(0, grid.size())
                .map(row -> grid.place(row).line())
                .toArray();
        int[] sound = IntStream.range(0, grid.size())
                .filter(row -> rows.get(row) != null)
                .toArray();
        index = new OptionIndex(
                rows.stream().filter(Objects::nonNull).map(Row::option).toList(),
                option -> new RowLocation(file, lines[sound[option]]));
        grid.names().stream()
                .filter(name -> !OWN_COLUMNS.contains(name) && !Grid.isSidecar(name))
                .forEach(name -> columns.put(name, new Column(grid.column(name))));
    }

    /** Whether a file of this name is read as a spreadsheet's. */
    public static boolean isSpreadsheet(String name) {
        return Set.of("csv", "tsv").contains(Source.extension(name));
    }

    /** Reads a file for populations that have these parameters between them. Null if nothing of it can be read. */
    public static @Nullable OptionTable read(Source source, Collection<String> parameters, Report report) {
        Grid grid = isSpreadsheet(source.name()) ? CsvRows.read(source, report) : JsonRows.read(source, report);
        if (grid == null) {
            return null;
        }
        OptionTable table = new OptionTable(grid, report);
        if (grid.size() > 0) {
            Set<String> used = table.checkParameters(grid, parameters, report);
            table.checkOtherColumns(grid.header(), used, report);
            table.checkDuplicates(grid, used, report);
            table.checkFormerValues(grid, report);
        } else if (report.findings().isEmpty()) {
            report.warning(grid.header(), "the file holds no options");
        }
        return table;
    }

    /** Changes with any cell, and not with the encoding or the layout of the file. */
    public String digest() {
        return digest;
    }

    /** Whether a row has this value, whoever may get it and whatever its parameters are. */
    public boolean has(Object value) {
        return !values.rowsWith(value).isEmpty();
    }

    /** The options that have former values. */
    public List<Option> renamed() {
        return rows.stream()
                .filter(Objects::nonNull)
                .map(Row::option)
                .filter(option -> !option.formerly().isEmpty())
                .toList();
    }

    private void checkFormerValues(Grid grid, Report report) {
        Map<String, String> claimed = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            for (Object former : row == null ? List.of() : row.option().formerly()) {
                String value = Objects.requireNonNull(row).option().value().toString();
                if (!values.rowsWith(former).isEmpty()
                        || !claimed.computeIfAbsent(former.toString(), first -> value)
                                .equals(value)) {
                    report.error(
                            grid.place(i),
                            "the former value \"" + former
                                    + "\" stands for another option too, so a stored answer could mean either; keep one");
                }
            }
        }
    }

    /** Returns all its options, whoever may get them. */
    public OptionIndex index() {
        return index;
    }

    /** Returns each text in a parameter's column but the one for any value, with the first row that has it. */
    public Map<String, RowLocation> parameterCells(String parameter) {
        Map<String, RowLocation> cells = new LinkedHashMap<>();
        Column column = columns.get(columnOf(parameter));
        if (column != null) {
            column.texts().forEach((text, row) -> cells.put(text, new RowLocation(file, lines[row])));
        }
        cells.remove(ANY);
        return cells;
    }

    /** The column that is named as the parameter is, or as the last step of its path, failing that in any spacing. */
    private @Nullable String columnOf(String parameter) {
        String name = parameter.toLowerCase(Locale.ROOT);
        String last = name.substring(name.lastIndexOf('.') + 1);
        if (columns.containsKey(name) || columns.containsKey(last)) {
            return columns.containsKey(name) ? name : last;
        }
        List<String> alike = columns.keySet().stream()
                .filter(column -> List.of(OptionIndex.loose(name), OptionIndex.loose(last))
                        .contains(OptionIndex.loose(column)))
                .toList();
        return alike.size() == 1 ? alike.get(0) : null;
    }

    private String noColumn(String parameter) {
        return "there is no column for the parameter \"" + parameter + "\""
                + Suggestions.hint(parameter, columns.keySet());
    }

    private Set<String> checkParameters(Grid grid, Collection<String> parameters, Report report) {
        parameters.stream()
                .filter(parameter -> columnOf(parameter) == null)
                .forEach(parameter -> report.error(grid.header(), noColumn(parameter)));
        Set<String> used =
                parameters.stream().map(this::columnOf).filter(Objects::nonNull).collect(Collectors.toSet());
        for (String name : used) {
            checkSpellings(grid, name, report);
            List<@Nullable Object> cells = grid.column(name);
            for (int row = 0; row < cells.size(); row++) {
                if (cells.get(row) == null && rows.get(row) != null) {
                    report.error(
                            grid.place(row), "the option has no \"" + name + "\"; write * if it is on offer for any");
                }
            }
        }
        return used;
    }

    /** A parameter is matched exactly, so a stray "fr" among "FR" is a row that nobody would ever be offered. */
    private static void checkSpellings(Grid grid, String name, Report report) {
        List<@Nullable Object> cells = grid.column(name);
        Set<String> seen = new HashSet<>();
        Map<String, Integer> firstRows = new HashMap<>();
        for (int row = 0; row < cells.size(); row++) {
            if (cells.get(row) instanceof String text && seen.add(Column.composed(text))) {
                String folded = SearchText.fold(text.endsWith(".") ? text.substring(0, text.length() - 1) : text);
                Integer first = firstRows.putIfAbsent(folded, row);
                if (first != null) {
                    report.warning(
                            grid.place(row),
                            "\"" + text + "\" here and \"" + cells.get(first) + "\" on line "
                                    + grid.place(first).line() + " are different values of \"" + name
                                    + "\"; spell them alike if they are one");
                }
            }
        }
    }

    /** Other columns are the author's own. A misspelled "roles" would offer everything to everyone, so it is an error. */
    private void checkOtherColumns(Place header, Set<String> used, Report report) {
        for (String name : columns.keySet()) {
            String meant = used.contains(name) ? null : ownColumnMeantBy(name);
            if (meant != null) {
                report.add(new Report.Finding(
                        meant.equals(Grid.ROLES),
                        header,
                        "the column \"" + name + "\" is not used; did you mean \"" + meant + "\"?"));
            }
        }
    }

    private static @Nullable String ownColumnMeantBy(String name) {
        String[] words = name.split("[^\\p{L}\\p{N}]+", 2);
        boolean keyed = words.length == 2
                && !words[1].isEmpty()
                && Suggestions.nearest(words[0], List.of(Grid.SIDECAR)) != null;
        return keyed
                ? Grid.SIDECAR + "." + words[1].replaceFirst("[\\])]$", "")
                : Suggestions.nearest(name, OWN_COLUMNS);
    }

    private void checkDuplicates(Grid grid, Set<String> used, Report report) {
        Map<List<@Nullable Object>, Place> seen = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (row == null) {
                continue;
            }
            List<@Nullable Object> key =
                    new ArrayList<>(List.of(row.option().value().toString(), row.roles()));
            for (String name : used) {
                key.add(grid.column(name).get(i));
            }
            Place first = seen.putIfAbsent(key, grid.place(i));
            if (first != null) {
                report.warning(
                        grid.place(i),
                        "duplicate option value \"" + row.option().value() + "\"; it is already on line "
                                + first.line());
            }
        }
    }

    /** In the file's order, but for a search, labels that start with it come first. The first row of a value counts. */
    @Override
    public List<Option> options(Query query) {
        BitSet candidates = candidates(query);
        String search = SearchText.fold(query.search().strip());
        Set<String> roles = query.caller().roles();
        Map<String, Option> found = new LinkedHashMap<>();
        for (boolean atStart : search.isEmpty() ? List.of(true) : List.of(true, false)) {
            for (int i = candidates.nextSetBit(0);
                    i >= 0 && found.size() < query.limit();
                    i = candidates.nextSetBit(i + 1)) {
                Row row = rows.get(i);
                if (row != null
                        && (atStart
                                ? row.folded().startsWith(search)
                                : row.folded().contains(search))
                        && row.isFor(roles)) {
                    found.putIfAbsent(row.option().value().toString(), row.option());
                }
            }
        }
        return List.copyOf(found.values());
    }

    private BitSet candidates(Query query) {
        BitSet candidates = new BitSet();
        candidates.set(0, rows.size());
        if (!query.values().isEmpty()) {
            candidates.and(values.rowsWith(query.values()));
        }
        query.parameters().forEach((parameter, value) -> {
            Column column = columns.get(columnOf(parameter));
            if (column != null) {
                BitSet matching = column.rowsWith(value);
                matching.or(column.rowsWith(ANY));
                candidates.and(matching);
            } else if (!rows.isEmpty()) {
                throw new IllegalArgumentException(file + ": " + noColumn(parameter));
            }
        });
        return candidates;
    }
}
