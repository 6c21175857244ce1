package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Tests.VALUE;
import static dev.isoform.internal.compile.rule.Tests.op;
import static dev.isoform.internal.expr.Expr.constant;

import dev.isoform.internal.expr.Op;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** The rule {@code timezone}. The plan lists the server's zones, so a browser with other ones gives the same verdict. */
final class TimeZoneRule {
    private static final String EXAMPLE = "Europe/Paris";
    private static final List<String> REGIONS = List.of(
            "africa",
            "america",
            "antarctica",
            "arctic",
            "asia",
            "atlantic",
            "australia",
            "europe",
            "indian",
            "pacific",
            "utc");

    private TimeZoneRule() {}

    static void compile(RuleBuilder draft, Rule rule) {
        List<String> zones = ZoneId.getAvailableZoneIds().stream()
                .filter(group(rule))
                .sorted()
                .toList();
        String example = zones.contains(EXAMPLE) ? EXAMPLE : zones.get(0);
        draft.checkEach(op(Op.IN, VALUE, constant(zones)), "timezone", "example", example);
    }

    private static Predicate<String> group(Rule rule) {
        String group = rule.argument().toLowerCase(Locale.ROOT);
        if (group.isEmpty() || group.equals("all")) {
            return zone -> REGIONS.contains(region(zone));
        }
        if (group.equals("all_with_bc")) {
            return zone -> !region(zone).equals("systemv");
        }
        if (REGIONS.contains(group)) {
            return zone -> region(zone).equals(group);
        }
        throw rule.fault("takes all, all_with_bc or a region such as Europe, not \"" + rule.argument()
                + "\"; list the zones of one country with \"in\"");
    }

    private static String region(String zone) {
        return zone.split("/", 2)[0].toLowerCase(Locale.ROOT);
    }
}
