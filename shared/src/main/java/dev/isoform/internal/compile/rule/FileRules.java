package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Tests.FALSE;
import static dev.isoform.internal.compile.rule.Tests.TRUE;
import static dev.isoform.internal.compile.rule.Tests.VALUE;
import static dev.isoform.internal.compile.rule.Tests.and;
import static dev.isoform.internal.compile.rule.Tests.constant;
import static dev.isoform.internal.compile.rule.Tests.empty;
import static dev.isoform.internal.compile.rule.Tests.matches;
import static dev.isoform.internal.compile.rule.Tests.op;
import static dev.isoform.internal.compile.rule.Tests.or;

import dev.isoform.internal.compile.pattern.Patterns;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rules about uploaded files. The browser takes a file's type on trust; the server judges it by content. */
final class FileRules {
    private static final Expr NAME = op(Op.GET, VALUE, constant("name"));
    private static final Expr TYPE = op(Op.GET, VALUE, constant("type"));
    private static final List<String> IMAGES = List.of("jpg", "png", "gif", "bmp", "webp", "avif", "heic");

    private FileRules() {}

    static void register(Map<String, BiConsumer<RuleBuilder, Rule>> rules) {
        rules.put("file", (draft, rule) -> needFile(draft, rule));
        rules.put("image", FileRules::image);
        rules.put("mimes", (draft, rule) -> restrict(draft, extensions(rule), FileRules::hasFormat, ".", "mimes"));
        rules.put("extensions", (draft, rule) -> restrict(draft, extensions(rule), FileRules::isNamed, ".", "mimes"));
        rules.put(
                "mimetypes",
                (draft, rule) -> restrict(draft, rule.atLeast(1, "image/png"), FileRules::hasType, "", "mimes"));
        rules.put("accept", FileRules::accept);
        rules.put("capture", FileRules::capture);
    }

    static void needFile(RuleBuilder draft, Rule rule) {
        if (!draft.shape.holds("file")) {
            throw rule.fault("needs a field whose presentation is \"file\"");
        }
    }

    private static List<String> extensions(Rule rule) {
        return rule.atLeast(1, "pdf,png").stream()
                .map(name -> name.replaceFirst("^\\*?\\.", "").toLowerCase(Locale.ROOT))
                .toList();
    }

    private static void restrict(
            RuleBuilder draft, List<String> allowed, Function<String, Expr> test, String lead, String key) {
        needFile(draft, draft.rule);
        draft.checkEach(or(allowed.stream().map(test).toList()), key, "values", String.join(", ", allowed));
        draft.hints.putIfAbsent(
                "accept",
                allowed.stream()
                        .flatMap(name ->
                                draft.rule.name().equals("extensions") ? Stream.of(name) : MediaTypes.spellings(name))
                        .distinct()
                        .map(name -> lead + name)
                        .collect(Collectors.joining(",")));
    }

    /** A signature is shown in pages, so it must be in a format that every browser draws. */
    static void signature(RuleBuilder draft) {
        draft.rule = new Rule("image", "", List.of(), "presentation", 0);
        restrict(draft, List.of("png", "jpg", "gif", "webp"), FileRules::hasFormat, ".", "signature");
    }

    /** An SVG can carry script, so it is an image only on request. */
    private static void image(RuleBuilder draft, Rule rule) {
        List<String> formats = new ArrayList<>(IMAGES);
        if (rule.parameters().contains("allow_svg")) {
            formats.add("svg");
        }
        restrict(draft, formats, FileRules::hasFormat, ".", "image");
    }

    private static void accept(RuleBuilder draft, Rule rule) {
        List<String> tokens = Arrays.stream(
                        rule.argument().toLowerCase(Locale.ROOT).split(",", -1))
                .map(String::strip)
                .filter(token -> !token.isEmpty())
                .map(token -> token.contains("/") ? token : token.replaceFirst("^(\\*?\\.)?", "."))
                .map(token -> token.equals(".*") ? "*/*" : token)
                .toList();
        if (draft.shape.holds("file") && !tokens.isEmpty()) {
            draft.hints.put("accept", String.join(",", tokens));
            restrict(draft, tokens, FileRules::isAccepted, "", "mimes");
        }
    }

    private static Expr isAccepted(String token) {
        return token.startsWith(".") ? and(isNamed(token.substring(1)), hasFormat(token.substring(1))) : hasType(token);
    }

    private static void capture(RuleBuilder draft, Rule rule) {
        if (draft.shape.holds("file") && rule.isOn()) {
            draft.hints.put("capture", rule.argument().equals("true") ? "" : rule.argument());
        }
    }

    private static Expr isNamed(String extension) {
        return matches(Patterns.search("\\." + Addresses.anyCase(extension) + "$", "u"), NAME);
    }

    /** By its type. Only for a format that we do not know, or a file that the browser does not, by its name. */
    private static Expr hasFormat(String extension) {
        List<String> types = MediaTypes.of(extension);
        if (types.isEmpty()) {
            return isNamed(extension);
        }
        return or(op(Op.IN, TYPE, constant(types)), and(empty(TYPE), isNamed(extension)));
    }

    private static Expr hasType(String type) {
        String lower = type.toLowerCase(Locale.ROOT);
        if (lower.equals("*/*")) {
            return TRUE;
        }
        Expr test = lower.endsWith("/*")
                ? matches(Patterns.search("^" + Tests.literal(lower.substring(0, lower.length() - 1)), "u"), TYPE)
                : op(Op.IN, TYPE, constant(MediaTypes.aliases(lower)));
        // Windows calls a CSV file a spreadsheet, and a browser has no name for a type that it does not know.
        Expr misnamed = lower.equals("text/csv") ? and(isNamed("csv"), hasFormat("csv")) : FALSE;
        return or(test, empty(TYPE), misnamed);
    }
}
