package dev.isoform.definition.internal.options;

import dev.isoform.hydrate.internal.syntax.Report;
import dev.isoform.hydrate.internal.syntax.Source;
import dev.isoform.hydrate.internal.syntax.SyntaxNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a cell's text stands for. Only a sidecar has types, and a column's numbers are all spelled one way. */
final class CsvValues {
    private static final String SPACES = " '’\u00A0\u202F";
    private static final Pattern WITH_POINT = number("," + SPACES, "\\.");
    private static final Pattern WITH_COMMA = number("." + SPACES, ",");

    private static final Pattern CODE = Pattern.compile("0[0-9]+");

    private CsvValues() {}

    /** With no leading zero, which marks a code. */
    private static Pattern number(String grouping, String point) {
        return Pattern.compile("[-+]?(0|[1-9][0-9]{0,59}|[1-9][0-9]{0,2}([" + grouping + "][0-9]{3}){1,20})(" + point
                + "[0-9]{1,60})?(E[-+][0-9]{2})?");
    }

    /** Without the spaces around it, seen or unseen, and without the {@code ="007"} that keeps a spreadsheet's zeros. */
    static String text(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isPadding(cell.charAt(start))) {
            start++;
        }
        while (start < end && isPadding(cell.charAt(end - 1))) {
            end--;
        }
        boolean formula = end - start >= 3 && cell.startsWith("=\"", start) && cell.indexOf('"', start + 2) == end - 1;
        return formula ? cell.substring(start + 2, end - 1) : cell.substring(start, end);
    }

    private static boolean isPadding(char unit) {
        return Character.isWhitespace(unit) || Character.isSpaceChar(unit) || "\uFEFF\u200B\u001A".indexOf(unit) >= 0;
    }

    static void convertSidecars(Grid grid, char separator, Report report) {
        for (String name : grid.names()) {
            List<@Nullable Object> cells = grid.column(name);
            if (Grid.isSidecar(name) && !convertNumbers(grid, cells, separator, report)) {
                reportStrayText(grid, name, report);
                for (int row = 0; row < cells.size(); row++) {
                    if (cells.get(row) instanceof String text) {
                        cells.set(row, flagOrJson(text, grid, row, report));
                    }
                }
            }
        }
    }

    private static boolean convertNumbers(Grid grid, List<@Nullable Object> cells, char separator, Report report) {
        boolean point = allMatch(cells, WITH_POINT);
        boolean comma = allMatch(cells, WITH_COMMA);
        for (int row = 0; (point || comma) && row < cells.size(); row++) {
            if (cells.get(row) instanceof String text) {
                if (point && comma && (text.contains(",") || (text.contains(".") && separator != ','))) {
                    report.error(
                            grid.place(row),
                            "\"" + text + "\" could be " + read(text, '.') + " or " + read(text, ',')
                                    + "; write it with no thousands separator, or with another number of decimals than three");
                }
                cells.set(row, read(text, point ? '.' : ','));
            }
        }
        return point || comma;
    }

    /** One "n/a" among prices would quietly turn them all into text. A leading zero says that they are codes. */
    private static void reportStrayText(Grid grid, String name, Report report) {
        List<@Nullable Object> cells = grid.column(name);
        List<String> texts =
                cells.stream().filter(Objects::nonNull).map(String::valueOf).toList();
        Pattern usual = count(texts, WITH_POINT) >= count(texts, WITH_COMMA) ? WITH_POINT : WITH_COMMA;
        if (2 * count(texts, usual) > texts.size() && count(texts, CODE) == 0) {
            texts.stream()
                    .filter(usual.asMatchPredicate().negate())
                    .filter(text -> !NumberCells.read(List.of(text)).values().containsKey(text))
                    .findFirst()
                    .ifPresent(stray -> report.warning(
                            grid.place(cells.indexOf(stray)),
                            "\"" + stray + "\" is not a number like the rest of \"" + name
                                    + "\", so the column is text except where an expression needs a number"));
        }
    }

    private static long count(List<String> texts, Pattern pattern) {
        return texts.stream().filter(pattern.asMatchPredicate()).count();
    }

    private static boolean allMatch(List<@Nullable Object> cells, Pattern number) {
        return cells.stream().filter(Objects::nonNull).map(String::valueOf).allMatch(number.asMatchPredicate());
    }

    private static BigDecimal read(String number, char point) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < number.length(); i++) {
            char unit = number.charAt(i);
            if (unit == point || unit == '-' || unit == 'E' || Character.isDigit(unit)) {
                plain.append(unit == point ? '.' : unit);
            }
        }
        return new BigDecimal(plain.toString());
    }

    private static @Nullable Object flagOrJson(String text, Grid grid, int row, Report report) {
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return Boolean.valueOf(text);
        }
        if (!text.startsWith("{") && !text.startsWith("[")) {
            return text;
        }
        Report faults = new Report();
        List<SyntaxNode> documents = new Source("sidecar.json", text).documents(faults);
        faults.findings().forEach(fault -> report.error(grid.place(row), "in the sidecar, " + fault.message()));
        return documents.isEmpty() ? null : documents.get(0).json();
    }
}
