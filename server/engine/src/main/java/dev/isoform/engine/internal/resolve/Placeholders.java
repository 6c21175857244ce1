package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.compile.expr.Expressions;
import dev.isoform.internal.compile.message.Messages;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.state.DisplayText;
import dev.isoform.internal.state.Interpolation;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Values;
import dev.isoform.model.Access;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles each <code>{{ expression }}</code> in the texts of one plan, for {@link Interpolation} to fill. */
final class Placeholders {
    /**
     * Where a text is written.
     *
     * @param shape the form or row whose fields it names
     * @param own the field whose text it is
     * @param key the property of the part
     */
    record Origin(
            ResolvedScope shape,
            @Nullable ResolvedField own,
            Object part,
            @Nullable String key) {}

    private record Placeholder(ResolvedScope shape, Expr expr, int format) {}

    private record Occurrence(
            String text,
            boolean html,
            ResolvedScope shape,
            @Nullable ResolvedField own) {}

    /** Braces inside quotes do not end it. */
    private static final Pattern WRITTEN = Pattern.compile(
            "\\{\\{((?:\\b[rR]'[^']*+'|\\b[rR]\"[^\"]*+\"|'(?:[^'\\\\]|\\\\.)*+'|\"(?:[^\"\\\\]|\\\\.)*+\"|[^}])*+)}}",
            Pattern.DOTALL);

    private static final Pattern MARKED = Pattern.compile("\\x00(\\d+)\\x00");
    private static final Expr MASK = Expr.constant("*****");

    /** An address with any other scheme could run script. */
    private static final Expr SAFE_ADDRESS = Expressions.parse("x.matches('^(?:[Hh]ttps?://|mailto:|tel:|[/?#])')");

    private final ExpressionBinder binder;
    private final Findings findings;
    private final List<Placeholder> all = new ArrayList<>();
    private final Map<Occurrence, String> marked = new HashMap<>();

    private final boolean hasReference;

    Placeholders(ExpressionBinder binder, Findings findings, boolean hasReference) {
        this.hasReference = hasReference;
        this.binder = binder;
        this.findings = findings;
    }

    /** Returns a text as its author wrote it, with an ellipsis for each placeholder. */
    static String blanked(String text) {
        return WRITTEN.matcher(text).replaceAll(Interpolation.UNKNOWN);
    }

    /**
     * Returns a text with marks in place of its placeholders, and reports those that are faulty.
     *
     * @param language the language that the text has been translated to, or null if it is the definition's own
     */
    String mark(String text, boolean html, Origin origin, @Nullable String language) {
        if (!text.contains("{{")) {
            return text;
        }
        return marked.computeIfAbsent(
                new Occurrence(text, html, origin.shape(), origin.own()),
                unused -> compile(text.replace(Interpolation.MARK, ' '), html, origin, language));
    }

    private String compile(String text, boolean html, Origin origin, @Nullable String language) {
        StringBuilder result = new StringBuilder();
        Matcher written = WRITTEN.matcher(text);
        int done = 0;
        for (int open = text.indexOf("{{"); open >= 0; open = text.indexOf("{{", done)) {
            result.append(text, done, open);
            int known = findings.all().size();
            boolean closed = written.region(open, text.length()).lookingAt();
            done = closed ? written.end() : text.length();
            if (closed) {
                result.append(Interpolation.MARK
                        + add(written.group(1), html ? result.toString() : "", origin)
                        + Interpolation.MARK);
            } else {
                findings.error(
                        origin.part(), origin.key(), "it is not closed; add }}, or write {{ '{{' }} for the braces");
            }
            String where = "in \"" + text.substring(open, done) + "\""
                    + (language == null ? ": " : " of the translation to " + language + ": ");
            int start = open + 2;
            findings.all()
                    .subList(known, findings.all().size())
                    .replaceAll(found -> found.part() != origin.part()
                            ? found
                            : new Findings.Finding(
                                    found.error(),
                                    found.part(),
                                    origin.key(),
                                    language == null ? start + found.offset() : 0,
                                    where + found.message()));
        }
        return result.append(text, done, text.length()).toString();
    }

    /** Returns the key of a new placeholder, which comes after some HTML. */
    private String add(String source, String html, Origin origin) {
        HtmlPosition position;
        try {
            position = HtmlPosition.after(html);
        } catch (IllegalArgumentException unsafe) {
            findings.error(origin.part(), origin.key(), String.valueOf(unsafe.getMessage()));
            return "";
        }
        Expr parsed = binder.parse(source, origin.shape(), origin.own(), origin.part(), "", hasReference);
        if (parsed == null) {
            return "";
        }
        Expr expr = binder.bind(parsed, origin.shape(), origin.own());
        // What someone has typed as text stays as it is, even if it looks like a date.
        int format = switch (position) {
            case TEXT -> isTextField(expr) || expr.op() == Op.RECORD_REFERENCE ? DisplayText.PLAIN : DisplayText.LOCAL;
            case DATA, ADDRESS_START -> DisplayText.PLAIN;
            case ADDRESS_PART -> DisplayText.ENCODED;
        };
        if (position == HtmlPosition.ADDRESS_START) {
            expr = Expr.of(Op.IF, SAFE_ADDRESS.withArgs(List.of(expr)), expr, Expr.constant("#"));
        }
        boolean masked = readsSecret(expr) || (origin.own() != null && origin.own().access == Access.NONE);
        all.add(new Placeholder(origin.shape(), masked ? MASK : expr, format));
        return String.valueOf(all.size() - 1);
    }

    private static boolean isTextField(Expr expr) {
        return expr.op() == Op.FIELD
                && Ref.of(expr).target() instanceof ResolvedField slot
                && slot.compute == null
                && !slot.isChoice()
                && ValueType.of(slot) == ValueType.TEXT;
    }

    /**
     * Returns the table for one copy of the plan. The caller's has only the placeholders of the texts that it has.
     *
     * @param plan the rest of that copy
     */
    @Nullable
    Map<String, Object> table(Map<String, Object> plan, PlanVariant copy, Messages messages) {
        if (all.isEmpty()) {
            return null;
        }
        Map<String, Object> table = new LinkedHashMap<>();
        (copy.complete
                        ? Stream.iterate(0, i -> i + 1).limit(all.size())
                        : used(plan).distinct())
                .forEach(key -> {
                    Placeholder placeholder = all.get(key);
                    table.put(key.toString(), json(placeholder, copy));
                });
        table.put(DisplayText.WORDS, words(messages));
        return table;
    }

    private static List<@Nullable Object> json(Placeholder placeholder, PlanVariant copy) {
        Expr expr = placeholder.expr();
        Object format = Decimal.of(placeholder.format());
        if (placeholder.format() == DisplayText.LOCAL
                && expr.op() == Op.FIELD
                && Ref.of(expr).hops().isEmpty()
                && Ref.of(expr).target() instanceof ResolvedField slot
                && slot.presentation().equals("money")) {
            Map<String, String> hints = slot.rules().compiled.hints();
            String before = hints.getOrDefault("before", "");
            // A code such as CHF needs a space, which a sign such as € does not.
            format = before.isEmpty()
                    ? "{amount}\u00a0" + hints.get("after")
                    : before + (Character.isLetter(before.charAt(before.length() - 1)) ? "\u00a0" : "") + "{amount}";
        }
        return Arrays.asList(Decimal.of(placeholder.shape().depth), copy.json(expr), format);
    }

    private Stream<Integer> used(@Nullable Object json) {
        if (json instanceof String text) {
            return MARKED.matcher(text)
                    .results()
                    .map(mark -> Values.integer(Decimal.parse(mark.group(1)), all.size()))
                    .filter(key -> key < all.size());
        }
        return (json instanceof Map<?, ?> map ? map.values() : Values.list(json))
                .stream().flatMap(this::used);
    }

    /** Lets the server work out those that call a function which the browser lacks. */
    void settle(BiFunction<Expr, ResolvedScope, Expr> settling) {
        all.replaceAll(each -> new Placeholder(each.shape(), settling.apply(each.expr(), each.shape()), each.format()));
    }

    /** A password counts, since a page without scripts would get it back as text. */
    private static boolean readsSecret(Expr expr) {
        if (expr.constant() instanceof Ref ref) {
            return ref.hops().stream().anyMatch(hop -> hop.repeat().isConcealed())
                    || (ref.target() instanceof Derived signal
                            ? readsSecret(signal.expr)
                            : ref.target() instanceof ResolvedField slot
                                    && (slot.isConcealed() || slot.kind().equals("password")));
        }
        return expr.args().stream().anyMatch(Placeholders::readsSecret);
    }

    /** Each month has a pattern of its own, so the browser needs neither month names nor their grammar. */
    private static Map<String, Object> words(Messages messages) {
        DateTimeFormatter format =
                DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG).withLocale(messages.locale());
        Map<String, Object> words = new LinkedHashMap<>();
        words.put("true", messages.format("server.yes", Map.of()));
        words.put("false", messages.format("server.no", Map.of()));
        words.put("decimal", messages.spelling().getOrDefault("decimal", "."));
        words.put(
                "comma",
                switch (messages.locale().getLanguage()) {
                    case "ja", "zh" -> "、";
                    case "ar", "fa", "ur" -> "، ";
                    default -> ", ";
                });
        words.put(
                "dates",
                Stream.of(Month.values())
                        .map(month -> format.format(LocalDate.of(3333, month, 25))
                                .replace("3333", "{year}")
                                .replace("25", "{day}"))
                        .toList());
        return words;
    }
}
