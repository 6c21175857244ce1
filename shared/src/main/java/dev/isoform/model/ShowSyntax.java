package dev.isoform.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks the settings of {@code show} and spells out their abbreviations. */
final class ShowSyntax {
    private static final List<String> SCOPES = List.of("form", "button", "check", "select", "option");
    private static final List<String> SETTINGS = List.of(
            "layout",
            "size",
            "purpose",
            "fill",
            "appearance",
            "optionwidth",
            "cellspacing",
            "hidden",
            "valid",
            "invalid");
    private static final List<String> PURPOSES =
            List.of("primary", "secondary", "success", "danger", "warning", "info", "light", "dark", "link");
    private static final List<String> APPEARANCES =
            List.of("default", "toggle", "switch", "no-label", "custom", "stars", "parts", "combobox");

    /** NextForm lets a span name the renderer that it is for, as in {@code b4-sm-3}. */
    private static final Pattern SPAN = Pattern.compile("(?:b[45]-)?(?:(xs|sm|md|lg|xl|xxl)-)?([0-9]{1,2})");

    private static final Pattern WEIGHT = Pattern.compile("[1-9][0-9]{0,3}");
    private static final Pattern CSS_CLASS_OR_LENGTH = Pattern.compile("\\.[\\w.-]+|[0-9][0-9.]*(%|[a-z]{2,4})");

    private ShowSyntax() {}

    record Columns(int heading, int input) {}

    static String key(Words.Setting setting) {
        String key = setting.key().toLowerCase(Locale.ROOT);
        int dot = key.indexOf('.');
        String name = Words.oneOf("show setting", key.substring(dot + 1), SETTINGS);
        String scope = dot < 0 ? "form" : Words.oneOf("show scope", key.substring(0, dot), SCOPES);
        return scope.equals("form") ? name : scope + "." + name;
    }

    static List<String> arguments(Words.Setting setting) {
        String key = key(setting);
        String name = key.substring(key.indexOf('.') + 1);
        String value = setting.required();
        String word = value.toLowerCase(Locale.ROOT);
        return switch (name) {
            case "layout" -> layout(Words.split(value, ":"));
            case "size" ->
                List.of(abbreviated(name, word, "small", "regular", "medium", "large")
                        .replace("medium", "regular"));
            case "purpose" -> List.of(Words.oneOf(name, word, PURPOSES));
            case "fill" -> List.of(Words.oneOf(name, word, List.of("solid", "outline")));
            case "appearance" ->
                List.of(Words.oneOf(name, word.replaceFirst("^no-?labels?$", "no-label"), APPEARANCES));
            case "optionwidth" -> checkedSpans(name, word, 1, 12);
            case "cellspacing" -> checkedSpans(name, word, 0, 5);
            default -> List.of(value);
        };
    }

    private static String abbreviated(String what, String word, String... known) {
        String full = word.equals("sm") ? "small" : word.equals("md") ? "medium" : word.equals("lg") ? "large" : word;
        return Arrays.stream(known)
                .filter(candidate -> candidate.startsWith(full))
                .findFirst()
                .orElseThrow(() -> Words.unknown(what, word, List.of(known)));
    }

    private static List<String> layout(List<String> given) {
        if (given.isEmpty() || given.size() > 4) {
            throw new IllegalArgumentException(
                    "layout takes a name and up to three widths, as in layout:horizontal:2:10");
        }
        List<String> arguments = new ArrayList<>(given);
        arguments.set(
                0,
                abbreviated(
                        "layout",
                        given.get(0).toLowerCase(Locale.ROOT),
                        "vertical",
                        "horizontal",
                        "inline",
                        "grid",
                        "table"));
        for (String width : given.subList(1, given.size())) {
            if (!WEIGHT.matcher(width).matches()
                    && !CSS_CLASS_OR_LENGTH.matcher(width).matches()) {
                throw new IllegalArgumentException(
                        "a layout's width must be a number above 0, as in layout:horizontal:2:10, not \"" + width
                                + "\"");
            }
        }
        return List.copyOf(arguments);
    }

    private static List<String> checkedSpans(String what, String value, int least, int most) {
        List<String> spans = List.of(value.split(":", -1));
        for (String span : spans) {
            Matcher parts = SPAN.matcher(span);
            int amount = parts.matches() ? Integer.parseInt(parts.group(2)) : -1;
            if (amount < least || amount > most) {
                throw new IllegalArgumentException(what + " takes numbers from " + least + " to " + most
                        + ", each with an optional screen width as in " + what + ":sm-3:md-4, not \"" + span + "\"");
            }
        }
        return spans;
    }

    static Map<String, Integer> spans(List<String> arguments) {
        Map<String, Integer> spans = new LinkedHashMap<>();
        for (String span : arguments) {
            Matcher parts = SPAN.matcher(span);
            if (parts.matches()) {
                String screen = parts.group(1);
                spans.put(screen == null || screen.equals("xs") ? "" : screen, Integer.valueOf(parts.group(2)));
            }
        }
        return Collections.unmodifiableMap(spans);
    }

    /** The weights are heading, input and total; the total is their sum unless given. */
    static Columns horizontal(List<String> layout) {
        List<Integer> weights = weights(layout);
        if (weights.size() < 2) {
            int heading = weights.isEmpty() ? 3 : Math.min(11, weights.get(0));
            return new Columns(heading, 12 - heading);
        }
        int sum = weights.get(0) + weights.get(1);
        int total = weights.size() > 2 ? Math.max(sum, weights.get(2)) : sum;
        int heading = Math.min(11, share(weights.get(0), total));
        return new Columns(heading, Math.min(12 - heading, share(weights.get(1), total)));
    }

    /** The weights are input and total; the total is 12 unless given. */
    static int vertical(List<String> layout) {
        List<Integer> weights = weights(layout);
        return weights.isEmpty() ? 12 : share(weights.get(0), weights.size() > 1 ? weights.get(1) : 12);
    }

    private static List<Integer> weights(List<String> layout) {
        return layout.stream()
                .skip(1)
                .takeWhile(WEIGHT.asMatchPredicate())
                .map(Integer::valueOf)
                .toList();
    }

    private static int share(int weight, int total) {
        return Math.max(1, Math.min(12, (24 * weight + total) / (2 * total)));
    }
}
