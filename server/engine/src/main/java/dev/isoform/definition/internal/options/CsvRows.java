package dev.isoform.definition.internal.options;

import dev.isoform.hydrate.internal.syntax.Place;
import dev.isoform.hydrate.internal.syntax.Report;
import dev.isoform.hydrate.internal.syntax.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Reads a table as spreadsheets save it: any of four separators, a title above the header, and empty rows. */
final class CsvRows {
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([^\"\\n])\"?[,;\\t ]*\\n");
    private static final String SEPARATORS = ",;\t|";
    private static final int MAX_LINES_ABOVE_HEADER = 50;

    /** The names of the columns, and where they stand. */
    private record Header(char separator, Place place, List<String> names) {}

    private final Source source;
    private final Report report;

    private CsvRows(Source source, Report report) {
        this.source = source;
        this.report = report;
    }

    static @Nullable Grid read(Source source, Report report) {
        CsvRows rows = new CsvRows(source, report);
        Header header = rows.header();
        if (header == null) {
            report.error(
                    source.at(0), "an option file needs a header row with the column \"value\", \"label\" or both");
            return null;
        }
        return rows.grid(header);
    }

    /** The first row that names a value or a label, with the separator that gives it the most columns. */
    private @Nullable Header header() {
        Matcher declared = SEPARATOR_LINE.matcher(source.text());
        String separators = declared.lookingAt() ? declared.group(1) : SEPARATORS;
        int start = 0;
        for (int line = 0;
                line < MAX_LINES_ABOVE_HEADER && start < source.text().length();
                line++) {
            List<Header> readings = new ArrayList<>();
            for (int i = 0; i < separators.length(); i++) {
                char separator = separators.charAt(i);
                records(start, separator, (place, cells) -> {
                    List<String> names = cells.stream().map(Grid::columnName).toList();
                    if (names.contains(Grid.VALUE) || names.contains(Grid.LABEL)) {
                        readings.add(new Header(separator, place, names));
                    }
                    return false;
                });
            }
            if (!readings.isEmpty()) {
                return readings.stream()
                        .max(Comparator.comparingInt(header -> header.names().size()))
                        .orElseThrow();
            }
            int end = source.text().indexOf('\n', start);
            start = end < 0 ? source.text().length() : end + 1;
        }
        return null;
    }

    private Grid grid(Header header) {
        Grid grid = new Grid(header.place());
        List<String> names = header.names();
        for (String name : names) {
            if (!name.isEmpty() && !grid.addColumn(name)) {
                report.error(header.place(), "duplicate column \"" + name + "\"");
            }
        }
        Place broken = records(header.place().index(), header.separator(), (place, cells) -> {
            boolean isHeader = cells.size() == names.size()
                    && Grid.columnName(cells.get(0)).equals(names.get(0))
                    && cells.stream().map(Grid::columnName).toList().equals(names);
            if (!isHeader && !cells.stream().allMatch(String::isEmpty)) {
                add(grid, header, place, cells);
            }
            return true;
        });
        if (broken != null) {
            report.error(broken, "a cell that starts with a quote must end with one; write a quote within it as \"\"");
        }
        CsvValues.convertSidecars(grid, header.separator(), report);
        return grid;
    }

    private void add(Grid grid, Header header, Place place, List<String> cells) {
        int width = header.names().size();
        if (cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
            report.error(
                    place,
                    "the row has " + cells.size() + " cells and the header " + width + "; put a cell that holds \""
                            + header.separator() + "\" in quotes");
            return;
        }
        grid.addRow(place);
        for (int i = 0; i < Math.min(width, cells.size()); i++) {
            if (!header.names().get(i).isEmpty() && !cells.get(i).isEmpty()) {
                grid.set(header.names().get(i), cells.get(i));
            }
        }
    }

    /** Hands over each row until the reader has had enough. It gives the place of a row with a faulty quote, if any. */
    private @Nullable Place records(int start, char separator, BiPredicate<Place, List<String>> reader) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        int linesRead = 0;
        try (CSVParser parser = CSVParser.parse(source.readerFrom(start), format)) {
            for (CSVRecord record : parser) {
                List<String> cells = record.stream()
                        .map(cell -> CsvValues.text(Objects.toString(cell, "")))
                        .toList();
                if (!reader.test(source.at(start + (int) record.getCharacterPosition()), cells)) {
                    break;
                }
                linesRead = (int) parser.getCurrentLineNumber();
            }
            return null;
        } catch (IOException | UncheckedIOException e) {
            return source.startOfLine(source.at(start).line() + linesRead);
        }
    }
}
