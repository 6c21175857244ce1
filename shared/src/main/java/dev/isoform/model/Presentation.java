package dev.isoform.model;

import dev.isoform.internal.question.QuestionTypes;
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
                                List.of("cols", "rows", "confirm", "autocomplete"));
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

    /** One of HTML's input types, {@code select} or {@code textarea}; {@code text} if none is given. */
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
}
