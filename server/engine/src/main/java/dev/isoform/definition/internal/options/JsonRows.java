package dev.isoform.definition.internal.options;

import dev.isoform.hydrate.internal.syntax.Report;
import dev.isoform.hydrate.internal.syntax.Source;
import dev.isoform.hydrate.internal.syntax.SyntaxNode;
import dev.isoform.model.Option;

/** Reads a JSON or YAML list of options: each a mapping of columns to cells, or {@code label:value}. */
final class JsonRows {
    private JsonRows() {}

    static Grid read(Source source, Report report) {
        Grid grid = new Grid(source.at(0));
        source.items(report, item -> {
            if (item instanceof SyntaxNode.Mapping row) {
                add(grid, row, report);
            } else if (item instanceof SyntaxNode.Scalar scalar && scalar.value() != null) {
                Option option = scalar.value() instanceof String compact
                        ? Option.parse(compact)
                        : Option.of(scalar.written(), scalar.value());
                grid.addRow(item.place());
                grid.set(Grid.LABEL, option.label());
                grid.set(Grid.VALUE, option.value());
            } else {
                report.error(item.place(), "an option must be a mapping with a \"value\" and a \"label\", or text");
            }
        });
        return grid;
    }

    private static void add(Grid grid, SyntaxNode.Mapping row, Report report) {
        grid.addRow(row.place());
        row.entries().forEach((key, entry) -> {
            Object written = entry.value().json();
            Object cell = written instanceof String text ? text.strip() : written;
            if (cell == null || "".equals(cell) || SyntaxNode.Mapping.isComment(key)) {
                return;
            }
            if (!grid.set(Grid.columnName(key), cell)) {
                report.error(
                        entry.key(), "the options have more than the limit of " + Grid.MAX_COLUMNS + " different keys");
            }
        });
    }
}
