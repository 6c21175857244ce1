package dev.isoform.theme.internal;

import dev.isoform.model.Labels;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words of a label that is HTML, for the places that hold only text: attributes, options and messages. */
public final class PlainText {
    private static final Pattern WORD_BREAK = Pattern.compile("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|[_\\-\\s]+");
    private static final Pattern BREAK = Pattern.compile("<(br|/p|/div|/li)\\b[^<>]*>", Pattern.CASE_INSENSITIVE);
    private static final Pattern TAG = Pattern.compile("<[/!a-zA-Z][^<>]*>");
    private static final Pattern ENTITY = Pattern.compile("&(?:#([0-9]{1,7})|#[xX](\\p{XDigit}{1,6})|(\\w+));");
    private static final Map<String, String> NAMED =
            Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'", "nbsp", " ");

    private PlainText() {}

    /** Makes "First name" of {@code firstName} and of {@code first_name}, for what has no label. */
    public static String ofName(String name) {
        String words = String.join(" ", WORD_BREAK.split(name)).strip().toLowerCase(Locale.ROOT);
        int first = words.isEmpty() ? 0 : words.offsetByCodePoints(0, 1);
        return words.isEmpty() ? name : words.substring(0, first).toUpperCase(Locale.ROOT) + words.substring(first);
    }

    /** A label as text, whatever its flag; null if it has no words. */
    public static @Nullable String of(Labels labels, Labels.Kind kind) {
        String text = labels.text(kind);
        if (text != null && labels.isHtml(kind)) {
            text = of(text);
        }
        return text == null || text.isBlank() ? null : text.strip();
    }

    static String of(String html) {
        String text = TAG.matcher(BREAK.matcher(html).replaceAll(" ")).replaceAll("");
        return ENTITY.matcher(text)
                .replaceAll(entity -> Matcher.quoteReplacement(character(entity)))
                .replaceAll("\\s+", " ")
                .strip();
    }

    private static String character(MatchResult entity) {
        if (entity.group(3) != null) {
            return NAMED.getOrDefault(entity.group(3), entity.group());
        }
        int code = entity.group(1) != null ? Integer.parseInt(entity.group(1)) : Integer.parseInt(entity.group(2), 16);
        return Character.isValidCodePoint(code) ? Character.toString(code) : entity.group();
    }
}
