package dev.isoform.definition.internal.read;

/** Tells an author where a key belongs that is spelled right and stands in the wrong place. */
final class MisplacedKeyHints {
    private MisplacedKeyHints() {}

    static String hint(String key) {
        String home = switch (key) {
            case "required", "rules", "pattern", "minLength", "maxLength", "minValue", "maxValue", "multiple" ->
                "under an object's \"validation\"";
            case "heading", "help", "inner", "before", "after", "error" -> "under \"labels\"";
            case "placeholder" -> "under \"labels\", as \"inner\"";
            case "list", "options" -> "under an object's \"population\", as \"list\"";
            case "cols", "rows", "autocomplete", "currency", "format", "widget" -> "under an object's \"presentation\"";
            case "validation", "population", "presentation", "store", "roles" -> "on an object in the schema";
            case "when", "compute", "triggers" -> "on a field among a form's \"elements\"";
            case "objects" -> "in a segment, under \"segments\"";
            default -> "";
        };
        return home.isEmpty() ? "" : "; it belongs " + home;
    }
}
