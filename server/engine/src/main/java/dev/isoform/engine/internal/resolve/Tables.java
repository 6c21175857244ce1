package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.question.Trait;
import dev.isoform.internal.value.Values;
import dev.isoform.model.Access;
import dev.isoform.model.Element;
import dev.isoform.model.Labels;
import dev.isoform.model.Show;
import dev.isoform.theme.internal.PlainText;
import dev.isoform.theme.internal.TableView;
import dev.isoform.theme.internal.TableView.Role;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the rows and columns of a section with {@code layout:grid} and of a repeat with {@code layout:table}. */
final class Tables {
    private static final String GRID = "grid";
    private static final String TABLE = "table";
    private static final Show VERTICAL = Show.parse("layout:vertical");
    private static final Set<String> CHOOSERS = Set.of("radio", "checkbox", "select");

    private Tables() {}

    /** The settings that an element's children inherit: a grid is not made of grids. */
    static Show passedDown(Show show) {
        return isTabular(show) ? VERTICAL.over(show) : show;
    }

    private static boolean isTabular(Show show) {
        return show.layout().equals(GRID) || show.layout().equals(TABLE);
    }

    static void check(Outline outline, Findings findings) {
        if (isTabular(outline.form.show())) {
            findings.error(outline.form, "show", misplaced(outline.form.show()));
        }
        for (ResolvedElement placed : outline.elements) {
            if (isTabular(placed.element.show()) && !isGrid(placed) && !isTable(placed)) {
                findings.error(placed.element, "show", misplaced(placed.element.show()));
            } else if (isGrid(placed) && !hasCells(placed)) {
                checkChoices(placed, findings);
            }
        }
    }

    private static String misplaced(Show show) {
        return show.layout().equals(GRID)
                ? "layout:grid is for a section; put the questions into one, or give a repeat layout:table"
                : "layout:table is for a repeat; give a section layout:grid";
    }

    private static void checkChoices(ResolvedElement grid, Findings findings) {
        ResolvedField first = firstChoice(grid);
        if (first == null) {
            findings.warning(grid.element, "show", "a grid needs cells, or fields with a fixed list of options");
            return;
        }
        for (ResolvedElement child : grid.children) {
            if (child.slot != null && hasPlainOptions(child.slot) && !isChoiceRow(child)) {
                findings.warning(
                        child.element,
                        null,
                        "\"" + child.slot.path() + "\" has other options than \"" + first.path()
                                + "\", so it is drawn across the grid and not as a row of it");
            }
        }
    }

    private static boolean isGrid(@Nullable ResolvedElement placed) {
        return placed != null
                && placed.element.type() == Element.Type.SECTION
                && placed.element.show().layout().equals(GRID);
    }

    private static boolean isTable(@Nullable ResolvedElement placed) {
        return placed != null
                && placed.element.type() == Element.Type.REPEAT
                && placed.element.show().layout().equals(TABLE);
    }

    private static boolean isCell(ResolvedElement placed) {
        return placed.element.type() == Element.Type.CELL;
    }

    private static boolean hasCells(ResolvedElement grid) {
        return grid.children.stream().anyMatch(Tables::isCell);
    }

    private static boolean hasPlainOptions(ResolvedField slot) {
        return CHOOSERS.contains(slot.presentation())
                && !slot.isRemote()
                && !slot.options.isEmpty()
                && slot.options.stream().allMatch(offered -> offered.group == null);
    }

    private static @Nullable ResolvedField firstChoice(ResolvedElement grid) {
        return grid.children.stream()
                .map(child -> child.slot)
                .filter(slot -> slot != null && hasPlainOptions(slot))
                .findFirst()
                .orElse(null);
    }

    private static List<String> labelsOf(ResolvedField slot) {
        return slot.options.stream().map(offered -> offered.option.label()).toList();
    }

    /** Whether a field's options are the columns of the grid that it is in. Their values may differ, as scores do. */
    static boolean isChoiceRow(ResolvedElement field) {
        ResolvedElement grid = field.parent;
        if (grid == null || !isGrid(grid) || field.slot == null || !hasPlainOptions(field.slot) || hasCells(grid)) {
            return false;
        }
        return labelsOf(field.slot).equals(labelsOf(Objects.requireNonNull(firstChoice(grid))));
    }

    /** A masked field's options would narrow down its value, so it is no row and gives no header. */
    private static boolean showsOptions(ResolvedElement field) {
        return isChoiceRow(field) && field.slot != null && field.slot.access.compareTo(Access.VIEW) >= 0;
    }

    /** What an element is in a grid or a table, as far as the caller may see; null if it is in none. */
    static @Nullable TableView describe(ResolvedElement placed, Wording wording) {
        ResolvedElement parent = placed.parent;
        if (isTable(placed)) {
            return new TableView(Role.TABLE, columns(placed, wording));
        }
        if (isGrid(placed)) {
            return hasCells(placed) ? gridOfCells(placed, wording) : gridOfChoices(placed, wording);
        }
        if (showsOptions(placed)) {
            return new TableView(Role.CHOICE_ROW, List.of());
        }
        if (isCell(placed) && isGrid(parent)) {
            return new TableView(Role.CELL_ROW, List.of());
        }
        ResolvedElement outer = parent != null && isCell(parent) ? parent.parent : null;
        boolean inLine = isTable(parent) || isTable(outer) || isGrid(outer);
        return inLine && isColumn(placed) ? new TableView(Role.COLUMN, List.of(column(placed, wording))) : null;
    }

    private static @Nullable TableView gridOfChoices(ResolvedElement grid, Wording wording) {
        return grid.children.stream()
                .filter(Tables::showsOptions)
                .map(row -> Objects.requireNonNull(row.slot))
                .findFirst()
                .map(row -> new TableView(
                        Role.CHOICE_GRID,
                        row.options.stream()
                                .map(offered ->
                                        new TableView.Column(wording.option(row, offered.option), null, false, false))
                                .toList()))
                .orElse(null);
    }

    /** The header is that of the row with the most columns, and of those the first. */
    private static TableView gridOfCells(ResolvedElement grid, Wording wording) {
        return new TableView(
                Role.CELL_GRID,
                grid.children.stream()
                        .filter(Tables::isCell)
                        .map(row -> columns(row, wording))
                        .reduce(List.of(), (widest, next) -> next.size() > widest.size() ? next : widest));
    }

    private static List<TableView.Column> columns(ResolvedElement row, Wording wording) {
        return row.children.stream()
                .flatMap(child -> isCell(child) ? child.children.stream() : Stream.of(child))
                .filter(Tables::isColumn)
                .map(field -> column(field, wording))
                .toList();
    }

    private static boolean isColumn(ResolvedElement placed) {
        ResolvedField slot = placed.slot;
        return slot != null
                && slot.row == null
                && slot.otherOf == null
                && slot.access.compareTo(Access.MASK) >= 0
                && !slot.presentation().equals("hidden")
                && !slot.questionType().has(Trait.BUTTON);
    }

    private static TableView.Column column(ResolvedElement field, Wording wording) {
        ResolvedField slot = Objects.requireNonNull(field.slot);
        String heading = PlainText.of(wording.labels(field), Labels.Kind.HEADING);
        return new TableView.Column(
                heading == null ? wording.label(slot) : heading,
                slot.object.presentation().cols(),
                slot.kind().equals("number") && !slot.isChoice(),
                !slot.isLocked()
                        && slot.compute == null
                        && Values.flag(slot.required.expr().constant()));
    }
}
