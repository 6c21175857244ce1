package dev.isoform.definition.internal.read;

import dev.isoform.hydrate.internal.syntax.Place;
import dev.isoform.hydrate.internal.syntax.Source;
import dev.isoform.hydrate.internal.syntax.SyntaxNode;
import java.io.IOException;
import java.io.StringReader;
import java.util.Locale;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a file of translations, {@code messages/LOCALE} in JSON, YAML or Java's properties format. */
final class MessageReader {
    private static final Pattern LANGUAGE_TAG =
            Pattern.compile("(?:messages_)?([a-zA-Z]{2,3}(?:[-_][a-zA-Z0-9]{2,8})*)");

    private final Contents contents;
    private final Locale locale;

    private MessageReader(Contents contents, Locale locale) {
        this.contents = contents;
        this.locale = locale;
    }

    /** A reader for the language that a file is named after, or null after an error. */
    static @Nullable MessageReader of(Source source, Contents contents) {
        Matcher name = LANGUAGE_TAG.matcher(source.baseName());
        if (!name.matches()) {
            contents.report.error(
                    source.at(0),
                    "a file in \"messages\" is named after its language, as de or de-CH are, and \"" + source.baseName()
                            + "\" is none");
            return null;
        }
        return new MessageReader(contents, Locale.forLanguageTag(name.group(1).replace('_', '-')));
    }

    /** Nested keys are joined with dots. */
    void read(SyntaxNode document) {
        new Value(document, "a file of messages", contents).attempt(top -> read(top, ""));
    }

    private Value read(Value mapping, String prefix) {
        mapping.mapping().entries().forEach((key, entry) -> {
            Value value = mapping.under(prefix + key, entry.value());
            if (SyntaxNode.Mapping.isComment(key) || value.isNull()) {
                return;
            }
            if (entry.value() instanceof SyntaxNode.Mapping) {
                read(value, prefix + key + ".");
            } else {
                String text = value.attempt(Value::text);
                if (text != null) {
                    add(prefix + key, text, entry.key());
                }
            }
        });
        return mapping;
    }

    /** Hands {@link Properties} one entry at a time, since it tells neither lines nor duplicates. */
    void readProperties(Source source) {
        String text = source.text();
        for (int start = 0, end; start < text.length(); start = end + 1) {
            end = endOfEntry(text, start);
            Place place = source.at(start);
            Properties entry = new Properties();
            try {
                entry.load(new StringReader(text.substring(start, end)));
            } catch (IOException | IllegalArgumentException e) {
                contents.report.error(
                        place, "\\u must be followed by four hexadecimal digits; write a backslash as \\\\");
            }
            // A line copied from a web page has no-break spaces around its "=". One that is meant is an escape.
            boolean pasted = text.substring(start, end).indexOf('\u00a0') >= 0;
            for (String key : entry.stringPropertyNames()) {
                String value = entry.getProperty(key);
                if (value.matches("\"[^\"]*\"") && !key.startsWith("\"")) {
                    contents.report.warning(
                            place, "in a properties file the quotes are part of the text, and are shown; remove them");
                }
                add(
                        pasted ? key.replaceFirst("\u00a0+$", "") : key,
                        pasted ? value.replaceFirst("^[\u00a0 ]+", "") : value,
                        place);
            }
        }
    }

    /** Translation tools export an entry that nobody has translated as an empty text. */
    private void add(String key, String text, Place place) {
        if (text.isEmpty()) {
            contents.report.warning(
                    place,
                    "the translation of \"" + key + "\" is empty, so nothing is shown in its place; remove the entry,"
                            + " or write a space if that is meant");
        }
        contents.messages.add(new Contents.Message(locale, key, text, place));
    }

    private static int endOfEntry(String text, int start) {
        int at = start;
        while (at < text.length() && " \t\f".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        boolean comment = text.startsWith("#", at) || text.startsWith("!", at);
        while (at < text.length() && text.charAt(at) != '\n') {
            at += !comment && text.charAt(at) == '\\' ? 2 : 1;
        }
        return Math.min(at, text.length());
    }
}
