package dev.isoform.model;

import dev.isoform.internal.question.QuestionTypes;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The control that stands for an object. */
public final class Presentation extends Part<Presentation> {
    private static final List<String> TYPES = QuestionTypes.names();

    private Presentation(Map<String, Object> properties) {
        super(properties);
    }

    /** A text input. */
    public static Presentation empty() {
        return new Presentation(Map.of());
    }

    /** Reads a compact string such as {@code email|confirm} or {@code textarea|cols:50|rows:5}, in any order. */
    public static Presentation parse(String compact) {
        Presentation parsed = empty();
        for (Words.Setting setting : Words.settings(compact)) {
            parsed = switch (setting.key()) {
                case "cols" -> parsed.withCols(Words.number("cols", setting.required()));
                case "rows" -> parsed.withRows(Words.number("rows", setting.required()));
                case "autocomplete" -> parsed.withAutocomplete(setting.required());
                case "currency" -> parsed.withCurrency(setting.required());
                case "format" -> parsed.withFormat(setting.required());
                case "widget" -> parsed.withWidget(setting.required());
                case "confirm" ->
                    parsed.withConfirm(setting.value() == null
                            || Words.oneOf("value of confirm", setting.value(), List.of("true", "false"))
                                    .equals("true"));
                case "type" -> parsed.withOnlyType(setting.required());
                default -> {
                    if (setting.value() != null) {
                        throw Words.unknown(
                                "presentation setting",
                                setting.key(),
                                List.of("cols", "rows", "confirm", "autocomplete", "currency", "format", "widget"));
                    }
                    yield parsed.withOnlyType(
                            Words.oneOf("presentation type", setting.key(), Words.plus(TYPES, "confirm")));
                }
            };
        }
        return parsed;
    }

    private Presentation withOnlyType(String type) {
        if (hasType()) {
            throw new IllegalArgumentException(
                    "a presentation has one type, not both \"" + type() + "\" and \"" + type + "\"");
        }
        return withType(type);
    }

    /** Every type there is. */
    public static List<String> types() {
        return TYPES;
    }

    @Override
    Presentation copy(Map<String, Object> changed) {
        return new Presentation(changed);
    }

    /** One of {@link #types()}; {@code text} if none is given. */
    public String type() {
        return get("type", "text");
    }

    /** Whether the type was given. */
    public boolean hasType() {
        return string("type") != null;
    }

    public Presentation withType(String type) {
        return set("type", Words.oneOf("presentation type", type, TYPES));
    }

    /** The width as a share of 12; on a textarea, in characters. */
    public @Nullable Integer cols() {
        return find("cols", Integer.class);
    }

    public Presentation withCols(@Nullable Integer cols) {
        return set("cols", Words.atLeast(1, "cols", cols));
    }

    /** The height of a textarea or a select, in lines. */
    public @Nullable Integer rows() {
        return find("rows", Integer.class);
    }

    public Presentation withRows(@Nullable Integer rows) {
        return set("rows", Words.atLeast(1, "rows", rows));
    }

    /** Whether the value is typed twice. */
    public boolean confirm() {
        return get("confirm", false);
    }

    public Presentation withConfirm(boolean confirm) {
        return set("confirm", confirm, false);
    }

    /** HTML's autocomplete tokens, such as {@code given-name}. */
    public @Nullable String autocomplete() {
        return string("autocomplete");
    }

    public Presentation withAutocomplete(@Nullable String tokens) {
        return set("autocomplete", tokens == null ? null : Words.without("|", "autocomplete", tokens));
    }

    /** The ISO 4217 code of the currency of a {@code money} field, such as {@code EUR}. */
    public @Nullable String currency() {
        return string("currency");
    }

    public Presentation withCurrency(@Nullable String code) {
        if (code != null
                && Currency.getAvailableCurrencies().stream()
                        .noneMatch(known ->
                                known.getCurrencyCode().equals(code) && known.getDefaultFractionDigits() >= 0)) {
            throw new IllegalArgumentException("unknown currency \"" + code + "\"; use its ISO 4217 code, such as EUR");
        }
        return set("currency", code);
    }

    /** An input mask such as {@code 999-aa-**}, in which 9 is a digit, a is a letter and * is either. */
    public @Nullable String format() {
        return string("format");
    }

    public Presentation withFormat(@Nullable String mask) {
        return set("format", mask == null ? null : Words.without("|", "format", mask.strip()));
    }

    /** The name of a custom element that takes the place of the control once the page has defined it. */
    public @Nullable String widget() {
        return string("widget");
    }

    public Presentation withWidget(@Nullable String element) {
        if (element != null && (!element.matches("[a-z][a-z0-9]*-[a-z0-9-]*") || element.equals("iso-form"))) {
            throw new IllegalArgumentException(
                    "a widget is the name of a custom element of your own, in lower case and with a dash, such as star-rating, not \""
                            + element + "\"");
        }
        return set("widget", element);
    }
}
