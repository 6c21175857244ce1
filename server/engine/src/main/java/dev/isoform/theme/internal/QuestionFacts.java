package dev.isoform.theme.internal;

import dev.isoform.model.Show;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/** The facts that only some question types and appearances have. */
final class QuestionFacts {
    /** A theme that replaces one of these has its own idea of a list with a search box. */
    private static final Set<String> OF_SEARCH = Set.of("select", "field", "control", "search-box");

    private final Markup markup;
    private final BiFunction<String, Map<String, Object>, String> messages;

    QuestionFacts(Markup markup, BiFunction<String, Map<String, Object>, String> messages) {
        this.markup = markup;
        this.messages = messages;
    }

    /** Adds a field's facts, and returns the name of its template. */
    String describe(TemplateVariables facts, ElementView.Control control, String type, String family, Show show) {
        Map<String, ?> hints = control.hints();
        if (hints.containsKey("parts") && type.equals("date")) {
            facts.flag("day-first", hints.get("parts").equals("dmy"))
                    .flag("year-first", hints.get("parts").equals("ymd"))
                    .flag("birthday", "bday".equals(facts.get("autocomplete")));
            return "date-parts";
        }
        if (hints.containsKey("format")) {
            facts.constant("enhancement", "mask")
                    .flag("left-to-right", true)
                    .firstOf("inner", hints.get("format").toString(), "inner");
        }
        switch (type) {
            case "money" -> facts.constant("enhancement", "amount").flag("number", true);
            case "rating" ->
                facts.flag("stars", show.appearance().equals("stars"))
                        .text("out-of", messages.apply("ui.outOf", Map.of("max", String.valueOf(hints.get("max")))));
            case "select" -> {
                boolean searches = facts.has("searchable")
                        && Collections.disjoint(
                                OF_SEARCH, markup.theme().templates().keySet());
                facts.flag("combobox", searches || show.appearance().equals("combobox"));
            }
            default -> {}
        }
        return markup.has(type) ? type : family;
    }
}
