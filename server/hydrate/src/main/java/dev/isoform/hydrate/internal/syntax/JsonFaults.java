package dev.isoform.hydrate.internal.syntax;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;

/** Puts what Jackson says of bad JSON into our own words. */
final class JsonFaults {
    private static final String ENDS_EARLY = "ends too early; a closing quote, bracket or brace is missing";

    /** By Jackson's message, in the order in which they are tried. */
    private static final List<Map.Entry<Pattern, String>> REASONS = List.of(
            when("^Unexpected end-of-input", "the JSON " + ENDS_EARLY),
            when("CTRL-CHAR, code 0\\)", "this is not UTF-8, perhaps Windows-1252; save the text as UTF-8"),
            when("^Document nesting depth", "lists and objects are nested too deeply"),
            when("^(Number value|String value|Name) length", "a number, a key or a text is too long"),
            when("^Unrecognized character escape", "a backslash in text must be written twice"),
            when("^Illegal unquoted character", "a closing quote is missing, or a line end or tab needs a backslash"),
            when("\\(non-standard\\) comment|^Unexpected character \\('#'", "JSON has no comments"),
            when("^Non-standard token", "JSON has no NaN and no Infinity"),
            when("^Unexpected character \\('`'", "remove the Markdown fence"),
            when("^Unexpected character \\('['‘’“”„]'", "text needs straight double quotes"),
            when("^Unrecognized token '(True|False|None)'", "JSON writes true, false and null in lower case"),
            when(
                    "^Unexpected character \\('[]}]'.*(?:double-quote|expected a (?:valid )?value)",
                    "a value is missing, or the comma before this is one too many"),
            when("was expecting comma", "a comma is missing before this"),
            when("was expecting a colon", "a colon is missing before this"),
            when("was expecting double-quote", "a key needs double quotes"));

    private JsonFaults() {}

    private static Map.Entry<Pattern, String> when(String message, String reason) {
        return Map.entry(Pattern.compile(message), reason);
    }

    /** Returns a reason that quotes nothing from the text. */
    static String reason(JacksonException e) {
        return REASONS.stream()
                .filter(known -> known.getKey().matcher(e.getOriginalMessage()).find())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("this is no JSON value");
    }

    /** Returns Jackson's reason, without the parts that are about Jackson. */
    static String reasonForAuthor(JacksonException e) {
        if (e instanceof UnexpectedEndOfInputException) {
            return "the file " + ENDS_EARLY;
        }
        String reason = e.getOriginalMessage()
                .replaceAll(
                        "(?s)( \\(for \\w+ starting at|: enable `| \\(consider enabling| \\(not recognized as).*", "")
                .replaceAll(" \\(code \\d+( / 0x\\w+)?\\)", "");
        return Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }
}
