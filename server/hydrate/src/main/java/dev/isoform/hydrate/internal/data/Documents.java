package dev.isoform.hydrate.internal.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** JSON and YAML as plain data, with exact numbers. */
public final class Documents {
    /** Text that cannot be read. It says where and why, and quotes none of the text, which may hold a secret. */
    public static final class Malformed extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final String reason;

        Malformed(String reason) {
            super(reason, null, false, false);
            this.reason = reason;
        }

        Malformed(String format, int line, int column, String cause) {
            this("The " + format + " cannot be read at line " + line + ", column " + column + ": " + cause + ".");
        }

        public String reason() {
            return reason;
        }
    }

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    /** The part of Jackson's message that quotes nothing from the input. */
    private static final Pattern CAUSE = Pattern.compile(
            "^Duplicate Object property|^Unexpected end-of-input|^Trailing token|^No content|^Document nesting depth"
                    + "|^Number value length|^Unrecognized character escape|^Illegal unquoted character"
                    + "|was expecting (?:comma|a colon|double-quote)[a-zA-Z ]*$");

    /** What people write that JSON does not have, by Jackson's message for it. */
    private static final List<Map.Entry<Pattern, String>> SLIPS = List.of(
            Map.entry(Pattern.compile("\\(non-standard\\) comment"), "JSON has no comments"),
            Map.entry(Pattern.compile("^Non-standard token"), "JSON has no NaN and no Infinity"),
            Map.entry(Pattern.compile("^Unexpected character \\('`'"), "remove the Markdown fence"),
            Map.entry(
                    Pattern.compile("^Unexpected character \\('[]}]'.*(?:double-quote|expected a (?:valid )?value)"),
                    "a value is missing, or the comma before this is one too many"));

    private Documents() {}

    public static @Nullable Object json(String text) {
        try {
            return JSON.readValue(withoutMark(text), Object.class);
        } catch (JacksonException e) {
            Matcher cause = CAUSE.matcher(e.getOriginalMessage());
            String why = SLIPS.stream()
                    .filter(slip ->
                            slip.getKey().matcher(e.getOriginalMessage()).find())
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElseGet(() -> cause.find() ? cause.group().toLowerCase(Locale.ROOT) : "this is no JSON value");
            TokenStreamLocation at = e.getLocation();
            throw at == null || at.getLineNr() < 1
                    ? new Malformed("The JSON cannot be read: " + why + ".")
                    : new Malformed("JSON", at.getLineNr(), Math.max(at.getColumnNr(), 1), why);
        } catch (NumberFormatException e) {
            throw new Malformed("The JSON cannot be read: a number is too large.");
        }
    }

    public static String toJson(@Nullable Object plain) {
        return JSON.writeValueAsString(plain);
    }

    public static @Nullable Object yaml(String text) {
        return new YamlReader().read(withoutMark(text));
    }

    public static @Nullable Object file(Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            String text =
                    charset(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return file.toString().toLowerCase(Locale.ROOT).endsWith(".json") ? json(text) : yaml(text);
        } catch (CharacterCodingException e) {
            throw new Malformed("The file is damaged, or in a legacy encoding such as Windows-1252. Save it as UTF-8.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** By the byte-order mark, or by the zero that UTF-16 gives an ASCII first character. */
    private static Charset charset(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        boolean little = bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE);
        return little ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    private static String withoutMark(String text) {
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
}
