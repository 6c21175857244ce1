package dev.isoform.internal.compile.message;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.rule.Message;
import dev.isoform.internal.value.Decimal;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormatSymbols;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The built-in texts in one locale. An application's own text comes first, then the language's, then English. */
public final class Messages {
    /** The languages with built-in texts. */
    public static final List<String> LANGUAGES = List.of("en", "de", "fr", "es", "ja", "ar");

    private static final List<String> FILES = List.of("rules", "ui", "server", "data");
    private static final Map<String, Map<String, String>> BUILT_IN = new ConcurrentHashMap<>();

    /** The messages about a box to tick, whose label has no answer that they could speak of. */
    private static final Set<String> OF_A_BOX = Set.of("rule.required.tick", "rule.accepted", "rule.declined");

    private final Locale locale;
    private final String label;
    private final Function<String, @Nullable String> override;
    private final DecimalFormatSymbols symbols;

    private Messages(Locale locale, Function<String, @Nullable String> override) {
        this.locale = locale;
        this.override = override;
        label = "";
        symbols = DecimalFormatSymbols.getInstance(
                Locale.forLanguageTag(locale.stripExtensions().toLanguageTag() + "-u-nu-latn"));
    }

    private Messages(Messages all, String label) {
        locale = all.locale;
        override = all.override;
        symbols = all.symbols;
        this.label = label;
    }

    /** The texts of a locale, where {@code override} gives an application's own for a key, or null. */
    public static Messages of(Locale locale, Function<String, @Nullable String> override) {
        return new Messages(locale, override);
    }

    public static Messages of(Locale locale) {
        return of(locale, key -> null);
    }

    /** Returns the same texts, worded so that this label fits into their {@code {label}}. */
    public Messages about(String label) {
        return new Messages(this, label);
    }

    /** Returns a label as the middle of a sentence can have it: in quotes, unless it is a plain name. */
    public String mention(String label) {
        return LabelGrammar.isPhrase(label) ? format("label.quoted", Map.of("text", label)) : label;
    }

    /** Rewords a text for the label. An application's own gets only quotes, since its language may not be built in. */
    public String fit(String text) {
        return fit(text, false);
    }

    private String fit(String text, boolean ofAnswer) {
        if (!text.contains("{label}") || !LabelGrammar.needsQuotes(label, text)) {
            return text;
        }
        Map<String, String> place = Map.of("text", "{label}");
        Messages plain = about("");
        String quoted = plain.format("label.quoted", place);
        return LabelGrammar.replace(
                text,
                ofAnswer && LabelGrammar.isQuestion(label) ? plain.format("label.answer", place) : quoted,
                quoted);
    }

    private Function<String, @Nullable String> fitted(Function<String, @Nullable String> texts, boolean ofAnswer) {
        return key -> {
            String text = texts.apply(key);
            return text == null || label.isEmpty() ? text : fit(text, ofAnswer);
        };
    }

    public Locale locale() {
        return locale;
    }

    /** The keys that have a text in a language, with no suffix for a plural form. */
    public static Set<String> keys(String language) {
        Set<String> keys = new TreeSet<>();
        builtIn(language).keySet().forEach(key -> keys.add(key.replaceFirst("\\.(zero|one|two|few|many|other)$", "")));
        return keys;
    }

    /**
     * What {@link Message#format} takes: the text of a key, or its plural forms {@code key.one}, {@code key.other} and
     * so on. A key with no text stands for itself.
     */
    public Object template(String key) {
        String language = locale.getLanguage();
        boolean ofAnswer = key.startsWith("rule.") && !OF_A_BOX.contains(key);
        Object template = template(key, fitted(override, false), language);
        if (template == null) {
            template = template(key, fitted(builtIn(language)::get, ofAnswer), language);
        }
        if (template == null) {
            template = template(key, fitted(builtIn("en")::get, ofAnswer), "en");
        }
        return template == null ? key : template;
    }

    private static @Nullable Object template(String key, Function<String, @Nullable String> texts, String language) {
        String plain = texts.apply(key);
        String other = plain == null ? texts.apply(key + ".other") : null;
        if (other == null) {
            return plain;
        }
        List<Map.Entry<String, Expr>> forms =
                new ArrayList<>(Plurals.of(language).entrySet());
        Collections.reverse(forms);
        Expr choice = Expr.constant(other);
        for (Map.Entry<String, Expr> form : forms) {
            String text = texts.apply(key + "." + form.getKey());
            if (text != null) {
                choice = Expr.of(Op.IF, form.getValue(), Expr.constant(text), choice);
            }
        }
        return choice.toJson();
    }

    public String format(String key, Map<String, ?> parameters) {
        return Message.format(template(key), parameters);
    }

    /** A number as a message shows it. */
    public String number(Decimal number) {
        return number.written().replace('.', symbols.getDecimalSeparator());
    }

    /** The JSON that {@code Spelling.read} takes. */
    public Map<String, Object> spelling() {
        String date = DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                FormatStyle.SHORT, null, IsoChronology.INSTANCE, locale);
        Map<String, Object> spelling = new LinkedHashMap<>();
        spelling.put("decimal", String.valueOf(symbols.getDecimalSeparator()));
        spelling.put("group", String.valueOf(symbols.getGroupingSeparator()));
        spelling.put(
                "first",
                (date.replaceAll("'[^']*'|[^dMy]", "") + "y").substring(0, 1).toLowerCase(Locale.ROOT));
        return spelling;
    }

    /** The words that a typed date or time may hold, in English and in this locale, as {@code Moment} takes them. */
    public Map<String, Object> dateWords(boolean months, boolean hours) {
        return DateWords.of(locale, months, hours);
    }

    private static Map<String, String> builtIn(String language) {
        return LANGUAGES.contains(language) ? BUILT_IN.computeIfAbsent(language, Messages::load) : Map.of();
    }

    private static Map<String, String> load(String language) {
        Properties texts = new Properties();
        for (String file : FILES) {
            String name = "/dev/isoform/messages/" + file + "_" + language + ".properties";
            try (InputStream in = Messages.class.getResourceAsStream(name)) {
                if (in != null) {
                    texts.load(new InputStreamReader(in, StandardCharsets.UTF_8));
                }
            } catch (IOException e) {
                throw new UncheckedIOException("cannot read " + name, e);
            }
        }
        Map<String, String> byKey = new HashMap<>();
        texts.forEach((key, text) -> byKey.put(Objects.toString(key), Objects.toString(text)));
        return byKey;
    }
}
