package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Tests.FALSE;
import static dev.isoform.internal.compile.rule.Tests.VALUE;
import static dev.isoform.internal.compile.rule.Tests.and;
import static dev.isoform.internal.compile.rule.Tests.matches;
import static dev.isoform.internal.compile.rule.Tests.op;

import dev.isoform.internal.compile.pattern.Patterns;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** The rules about the shape of text. On a list they apply to each item. */
final class TextRules {
    private TextRules() {}

    static void register(Map<String, BiConsumer<RuleBuilder, Rule>> rules) {
        for (String name :
                List.of("ascii", "lowercase", "uppercase", "ulid", "hex_color", "mac_address", "ip", "ipv4", "ipv6")) {
            rules.put(name, (draft, rule) -> draft.checkEach(format(name).test(), name));
        }
        for (String name : List.of("alpha", "alpha_num", "alpha_dash")) {
            rules.put(
                    name,
                    (draft, rule) -> draft.checkEach(
                            format(rule.parameters().contains("ascii") ? "ascii_" + name : name)
                                    .test(),
                            name));
        }
        rules.put("json", (draft, rule) -> draft.checkEach(op(Op.JSON, VALUE), "json"));
        rules.put("uuid", TextRules::uuid);
        rules.put("email", TextRules::email);
        rules.put("url", TextRules::url);
        rules.put("starts_with", (draft, rule) -> affix(draft, rule, "^(?:", ")", true));
        rules.put("ends_with", (draft, rule) -> affix(draft, rule, "(?:", ")$", true));
        rules.put("doesnt_start_with", (draft, rule) -> affix(draft, rule, "^(?:", ")", false));
        rules.put("doesnt_end_with", (draft, rule) -> affix(draft, rule, "(?:", ")$", false));
        rules.put("pattern", (draft, rule) -> pattern(draft, rule, Patterns::whole, true));
        rules.put("regex", (draft, rule) -> pattern(draft, rule, Patterns::php, true));
        rules.put("not_regex", (draft, rule) -> pattern(draft, rule, Patterns::php, false));
    }

    private static Format format(String name) {
        return Format.valueOf(name.toUpperCase(Locale.ROOT));
    }

    /** A match that runs out of steps is neither true nor false, so it fails both ways. */
    private static Expr gives(Expr match, boolean wanted) {
        return wanted ? match : op(Op.EQ, match, FALSE);
    }

    private static void email(RuleBuilder draft, Rule rule) {
        List<Expr> tests = new ArrayList<>();
        for (String style : rule.parameters()) {
            switch (style) {
                case "rfc" -> tests.add(Format.RFC_EMAIL.test());
                case "strict" -> tests.add(Format.STRICT_EMAIL.test());
                case "filter_unicode" -> tests.add(Format.FILTER_UNICODE_EMAIL.test());
                case "filter" -> tests.add(Format.FILTER_EMAIL.test());
                case "dns", "spoof" ->
                    draft.warn("does not check \"" + style + "\"; register a rule of your own for it");
                default ->
                    throw rule.fault("has no style \"" + style + "\"; use rfc, strict, filter or filter_unicode");
            }
        }
        Format usual = coversHtmlEmail(draft.shape) ? Format.PLAIN_EMAIL : Format.RFC_EMAIL;
        draft.checkEach(tests.isEmpty() ? usual.test() : and(tests), "email");
    }

    /** Whether the bare rule stands on an email input. One pattern then does the work of both. */
    static boolean coversHtmlEmail(ValueKind shape) {
        Rule rule = shape.first("email");
        return shape.is("email") && rule != null && rule.parameters().isEmpty();
    }

    private static void uuid(RuleBuilder draft, Rule rule) {
        if (rule.parameters().isEmpty()) {
            draft.checkEach(Format.UUID.test(), "uuid");
        } else if (rule.only("4").matches("[1-8]")) {
            Expr version = matches("^.{14}" + rule.only("4") + ".{4}[89abAB]");
            draft.checkEach(and(Format.UUID.test(), version), "uuid.version", "version", rule.only("4"));
        } else {
            throw rule.fault("takes a version from 1 to 8, not \"" + rule.argument() + "\"");
        }
    }

    private static void url(RuleBuilder draft, Rule rule) {
        List<String> schemes = rule.parameters();
        Object program = schemes.isEmpty() ? Format.URL.program() : Format.whole(Addresses.url(schemes));
        String scheme = schemes.isEmpty() || schemes.contains("https") ? "https" : schemes.get(0);
        draft.checkEach(matches(program, VALUE), "url", "example", scheme + "://example.com");
    }

    private static void affix(RuleBuilder draft, Rule rule, String before, String after, boolean wanted) {
        List<String> affixes = rule.atLeast(1, "Mr,Ms").stream()
                .filter(affix -> !affix.isEmpty())
                .map(Tests::literal)
                .toList();
        Expr match = affixes.isEmpty() ? FALSE : matches(before + String.join("|", affixes) + after);
        draft.checkEach(gives(match, wanted), rule.name(), "values", ChoiceRules.shown(rule));
    }

    private static void pattern(RuleBuilder draft, Rule rule, Function<String, Object> compiler, boolean wanted) {
        ValueKind shape = draft.shape;
        boolean translated = shape.flag("translatePattern") || shape.flag("regex_translate");
        String text = translated ? shape.spec.translator.apply(rule.argument()) : rule.argument();
        boolean senseless = shape.holds("file") || shape.isTick() || text.isEmpty();
        if (!senseless || !rule.name().equals("pattern")) {
            draft.checkEach(gives(matches(compiler.apply(text), VALUE), wanted), "pattern");
        }
    }
}
