package dev.isoform.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Hints on looks, such as {@code layout:horizontal:2:10|size:small}, which a theme follows as far as it can. */
public final class Show extends Part<Show> {
    private Show(Map<String, Object> properties) {
        super(properties);
    }

    public static Show empty() {
        return new Show(Map.of());
    }

    /** Reads settings joined with a bar. A later setting replaces an earlier one. */
    public static Show parse(String compact) {
        Show show = empty();
        for (Words.Setting setting : Words.settings(compact)) {
            show = show.set(ShowSyntax.key(setting), ShowSyntax.arguments(setting));
        }
        return show;
    }

    @Override
    Show copy(Map<String, Object> changed) {
        return new Show(changed);
    }

    public boolean isEmpty() {
        return held().isEmpty();
    }

    /** These settings, and the container's or form's for the rest. */
    public Show over(Show inherited) {
        Map<String, Object> merged = new LinkedHashMap<>(inherited.held());
        merged.keySet().removeIf(key -> held().containsKey(key.substring(key.indexOf('.') + 1)));
        merged.putAll(held());
        return new Show(merged);
    }

    /**
     * The settings for one kind of control ({@code button}, {@code check}, {@code select} or {@code option}), for which
     * one written as {@code check.layout:inline} replaces the general one.
     */
    public Show scoped(String scope) {
        Map<String, Object> merged = new LinkedHashMap<>(held());
        held().forEach((key, value) -> {
            if (key.startsWith(scope + ".")) {
                merged.put(key.substring(scope.length() + 1), value);
            }
        });
        return new Show(merged);
    }

    /** What follows a setting's name, with abbreviations spelled out; empty if it is not set. */
    public List<String> arguments(String setting) {
        return get(setting, List.of());
    }

    /** {@code vertical} (the default), {@code horizontal} or {@code inline}; a section's {@code grid}; a repeat's {@code table}. */
    public String layout() {
        return first("layout", "vertical");
    }

    /** The heading's share of 12 in a horizontal layout: 3 unless given. In other layouts, 12. */
    public int headingColumns() {
        return layout().equals("horizontal")
                ? ShowSyntax.horizontal(arguments("layout")).heading()
                : 12;
    }

    /** The input's share of 12. */
    public int inputColumns() {
        return layout().equals("horizontal")
                ? ShowSyntax.horizontal(arguments("layout")).input()
                : ShowSyntax.vertical(arguments("layout"));
    }

    /** {@code regular} (the default), {@code small} or {@code large}. */
    public String size() {
        return first("size", "regular");
    }

    /** {@code primary} (the default), secondary, success, danger, warning, info, light, dark or link. */
    public String purpose() {
        return first("purpose", "primary");
    }

    /** {@code solid} (the default) or {@code outline}. */
    public String fill() {
        return first("fill", "solid");
    }

    /** {@code default}, {@code toggle}, {@code switch}, {@code no-label}, {@code custom}, {@code stars}, {@code parts} or {@code combobox}. */
    public String appearance() {
        return first("appearance", "default");
    }

    /** An option's share of 12 by screen width: "" for any, then sm, md, lg, xl and xxl. Empty if not set. */
    public Map<String, Integer> optionWidth() {
        return ShowSyntax.spans(arguments("optionwidth"));
    }

    /** The gap between a cell's elements, from 0 to 5, by screen width as for {@link #optionWidth}. */
    public Map<String, Integer> cellSpacing() {
        return ShowSyntax.spans(arguments("cellspacing"));
    }

    private String first(String setting, String fallback) {
        return get(setting, List.of(fallback)).get(0);
    }

    /** The compact string, which parses to an equal value. */
    @Override
    public String toString() {
        return held().keySet().stream()
                .map(key -> key + ":" + String.join(":", arguments(key)))
                .collect(Collectors.joining("|"));
    }
}
