package dev.isoform.theme.internal;

import dev.isoform.model.Show;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns {@code show} and {@code cols} into facts, most of them layout classes of isoform.css. */
final class StyleHints {
    private StyleHints() {}

    /**
     * @param layout the settings that place the element itself
     * @param show the settings for its kind of control
     * @param cols its share of 12, if it has one
     */
    static void describe(TemplateVariables facts, Show layout, Show show, @Nullable Integer cols) {
        boolean horizontal = layout.layout().equals("horizontal");
        int room = horizontal ? 12 - layout.headingColumns() : 12;
        int share = cols != null ? cols : layout.inputColumns();
        facts.constant(
                        "layout",
                        horizontal
                                ? "iso-horizontal iso-head-" + layout.headingColumns()
                                : layout.layout().equals("inline") ? "iso-inline" : null)
                .constant(
                        "cols",
                        share < room
                                ? "iso-cols-" + Math.round(12f * share / room)
                                : cols == null ? null : "iso-cols-12")
                .flag(
                        "inline",
                        show.layout().equals("inline") || show.appearance().equals("toggle"))
                .flag("small", show.size().equals("small"))
                .flag("large", show.size().equals("large"))
                .constant("size-class", show.size().equals("regular") ? null : "iso-" + show.size())
                .constant("purpose", show.purpose())
                .flag(
                        "outline",
                        show.fill().equals("outline") && !show.purpose().equals("link"))
                .constant("cell-spacing", steps(show.cellSpacing(), gap -> gap));
        if (!show.optionWidth().isEmpty()) {
            facts.constant("option-width", "iso-columns " + steps(show.optionWidth(), width -> 12 / width));
        }
        for (String appearance : List.of("toggle", "switch", "no-label", "custom")) {
            facts.flag(appearance, show.appearance().equals(appearance));
        }
        for (String state : List.of("hidden", "valid", "invalid")) {
            show.arguments(state)
                    .forEach(classes -> facts.constant(state + "-class", classes.replaceFirst("^class:", "")));
        }
    }

    /** One class for each screen width, which sets a number from that width up. */
    private static String steps(Map<String, Integer> byScreen, IntUnaryOperator number) {
        return byScreen.entrySet().stream()
                .map(step -> "iso-" + (step.getKey().isEmpty() ? "xs" : step.getKey()) + "-"
                        + number.applyAsInt(step.getValue()))
                .collect(Collectors.joining(" "));
    }
}
