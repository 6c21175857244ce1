package dev.isoform.internal.compile.rule;

import dev.isoform.internal.compile.Suggestions;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rule {@code dimensions:min_width=100,ratio=3/2}. */
final class DimensionsRule {
    private static final List<String> LIMITS = List.of(
            "width", "min_width", "max_width", "height", "min_height", "max_height", "ratio", "min_ratio", "max_ratio");
    private static final String NUMBER = "(\\d{1,9}(?:\\.\\d{1,9})?)";
    private static final Pattern RATIO = Pattern.compile(NUMBER + "(?: *[/:] *" + NUMBER + ")?");

    private DimensionsRule() {}

    static void compile(RuleBuilder draft, Rule rule) {
        FileRules.needFile(draft, rule);
        draft.checkImage((width, height) -> width > 0 && height > 0, "image");
        for (String parameter : rule.atLeast(1, "min_width=100")) {
            String[] parts = parameter.split(" *= *", 2);
            String name = parts[0];
            String value = parts.length == 2 ? parts[1] : "";
            if (!LIMITS.contains(name)) {
                throw rule.fault("has no limit \"" + name + "\"" + Suggestions.hint(name, LIMITS));
            }
            draft.checkImage(
                    name.endsWith("ratio") ? ratio(rule, name, value) : pixels(rule, name, value),
                    "dimensions." + name,
                    "value",
                    value.replace('/', ':'));
        }
    }

    private static BiPredicate<Long, Long> pixels(Rule rule, String name, String value) {
        if (!value.matches("\\d{1,9}")) {
            throw rule.fault("needs a number of pixels, as in " + name + "=100");
        }
        long limit = Long.parseLong(value);
        return (width, height) -> allows(name, Long.compare(name.endsWith("width") ? width : height, limit));
    }

    /** Pixels are whole, so a ratio is met if one side is less than a pixel from it. */
    private static BiPredicate<Long, Long> ratio(Rule rule, String name, String value) {
        Matcher parts = RATIO.matcher(value);
        double ratio = parts.matches()
                ? Double.parseDouble(parts.group(1)) / (parts.group(2) == null ? 1 : Double.parseDouble(parts.group(2)))
                : 0;
        if (ratio == 0 || !Double.isFinite(ratio)) {
            throw rule.fault("needs a ratio of width to height, as in " + name + "=3/2");
        }
        return (width, height) -> {
            double excess = width - height * ratio;
            return allows(name, Math.abs(excess) < Math.max(1, ratio) ? 0 : Double.compare(excess, 0));
        };
    }

    private static boolean allows(String name, int comparison) {
        return comparison == 0 || name.startsWith(comparison > 0 ? "min_" : "max_");
    }
}
