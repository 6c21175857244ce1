package dev.isoform.theme.internal;

import dev.isoform.model.Show;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an element is in a grid or a table.
 *
 * @param columns those of a grid's or a table's header; for a field in a line, its own
 */
public record TableView(Role role, List<Column> columns) {
    /** The width of a column whose field has no {@code cols}. */
    private static final int DEFAULT_SHARE = 4;

    /** Each has the template that draws it, or none if the element keeps its own. */
    public enum Role {
        CHOICE_GRID("grid"),
        CELL_GRID("grid"),
        TABLE("table"),
        CHOICE_ROW("grid-choices"),
        CELL_ROW("grid-cells"),
        COLUMN("");

        private final String template;

        Role(String template) {
            this.template = template;
        }
    }

    /** One column, whose share is its width beside the others, from 1 to 12. */
    public record Column(String label, @Nullable Integer share, boolean numeric, boolean required) {
        private String classes() {
            return "iso-column iso-cols-" + (share == null ? DEFAULT_SHARE : share) + (numeric ? " iso-numeric" : "");
        }
    }

    /** Adds its facts, and returns the template to draw in place of the element's own. */
    String describe(TemplateVariables facts, Show show, String ownTemplate) {
        if (role == Role.COLUMN) {
            facts.constant("layout", columns.get(0).classes()).constant("cols", null);
            return ownTemplate;
        }
        boolean choices = role == Role.CHOICE_GRID;
        int heading = show.layout().equals("grid") && show.arguments("layout").size() > 1
                ? share(show)
                : choices && columns.size() <= 5 ? 5 : 3;
        facts.flag("choices", choices || role == Role.CHOICE_ROW)
                .flag("toggle", false)
                .flag("no-label", false)
                .constant("layout", null)
                .constant("table-class", (choices ? choiceClasses() : lineClass()) + " iso-head-" + heading);
        facts.columns = columns.stream()
                .map(column -> new TemplateVariables()
                        .text("caption", column.label)
                        .constant("layout", column.classes() + (column.required ? " iso-required" : "")))
                .toList();
        return role.template;
    }

    /** The more columns, the wider the screen on which the rows are still stacked. Past 12 they always are. */
    private String choiceClasses() {
        int count = columns.size();
        return "iso-cols-" + Math.min(count, 12)
                + (count <= 3 ? " iso-few" : count <= 7 ? " iso-medium" : count <= 12 ? " iso-many" : "");
    }

    private String lineClass() {
        int count = columns.size() + (role == Role.CELL_GRID ? 1 : 0);
        return count <= 2 ? "iso-few" : count <= 4 ? "iso-medium" : count <= 6 ? "iso-many" : "iso-very-many";
    }

    private static int share(Show show) {
        String width = show.arguments("layout").get(1);
        return width.matches("[1-9]") ? Integer.parseInt(width) : 9;
    }
}
