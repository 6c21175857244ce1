package dev.isoform.hydrate.internal.syntax;

import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonFactoryBuilder;
import tools.jackson.core.json.JsonReadFeature;

/**
 * Reads one text of JSON into maps, lists, strings, booleans and exact numbers. A subclass can count what is read, or
 * give other values. Bad JSON, and a key that an object has twice, are an {@link Unreadable}.
 */
public class JsonReader {
    /** What a text may contain. */
    public enum Syntax {
        STRICT(JsonFactory.builder()),
        /** Also comments and trailing commas. */
        HANDWRITTEN(JsonFactory.builder()
                .enable(
                        JsonReadFeature.ALLOW_JAVA_COMMENTS,
                        JsonReadFeature.ALLOW_YAML_COMMENTS,
                        JsonReadFeature.ALLOW_TRAILING_COMMA)),
        /** Values of any length, for text whose size was checked before it was written. */
        UNBOUNDED(JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNumberLength(Integer.MAX_VALUE)
                        .maxStringLength(Integer.MAX_VALUE)
                        .maxNameLength(Integer.MAX_VALUE)
                        .build()));

        @SuppressWarnings("ImmutableEnumChecker") // A factory does not change once it is built.
        private final JsonFactory factory;

        /** With no table of keys, a sender cannot choose keys that collide in it. */
        Syntax(JsonFactoryBuilder builder) {
            factory = builder.disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
                    .build();
        }
    }

    private final JsonParser parser;

    public JsonReader(String text, Syntax syntax) {
        parser = syntax.factory.createParser(ObjectReadContext.empty(), text);
    }

    public JsonReader(Reader text, Syntax syntax) {
        parser = syntax.factory.createParser(ObjectReadContext.empty(), text);
    }

    /** Returns the text's only value. */
    public final @Nullable Object read() {
        return whole(() -> {
            if (parser.nextToken() == null) {
                throw fault("there is no content");
            }
            return value(0);
        });
    }

    /**
     * Hands over each of the values that follow one another in the text, as soon as it is read.
     *
     * @throws UncheckedIOException if the text's reader fails
     */
    public final void readEach(Consumer<@Nullable Object> consumer) {
        whole(() -> {
            while (parser.nextToken() != null) {
                consumer.accept(value(0));
            }
            return null;
        });
    }

    static boolean startsList(String text, Syntax syntax) {
        return startsWith(JsonToken.START_ARRAY, text, syntax);
    }

    /** Whether a text has only spaces and comments. */
    static boolean isEmpty(String text, Syntax syntax) {
        return startsWith(null, text, syntax);
    }

    private static boolean startsWith(@Nullable JsonToken token, String text, Syntax syntax) {
        try (JsonParser start = syntax.factory.createParser(ObjectReadContext.empty(), new StringReader(text))) {
            return start.nextToken() == token;
        } catch (JacksonException e) {
            return false;
        }
    }

    private @Nullable Object whole(Supplier<@Nullable Object> reading) {
        try (parser) {
            try {
                Object value = reading.get();
                if (parser.nextToken() != null) {
                    throw fault(
                            "expected one JSON object or other value, but more follows",
                            "there is more after the end of the document");
                }
                return value;
            } catch (JacksonIOException e) {
                throw new UncheckedIOException(e.getCause());
            } catch (JacksonException e) {
                TokenStreamLocation at = e.getLocation();
                throw fault(
                        at == null || at.getLineNr() < 1 ? parser.currentLocation() : at,
                        JsonFaults.reason(e),
                        JsonFaults.reasonForAuthor(e));
            }
        }
    }

    /** Reads the value that starts at the current token, inside {@code depth} objects and lists. */
    protected @Nullable Object value(int depth) {
        return switch (parser.currentToken()) {
            case START_OBJECT -> {
                Map<String, @Nullable Object> object = new LinkedHashMap<>();
                for (String key = parser.nextName(); key != null; key = parser.nextName()) {
                    member(object, key, depth + 1);
                }
                yield object;
            }
            case START_ARRAY -> {
                List<@Nullable Object> list = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    item(list, depth + 1);
                }
                yield list;
            }
            case VALUE_STRING -> parser.getString();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number();
            case VALUE_TRUE -> true;
            case VALUE_FALSE -> false;
            default -> null;
        };
    }

    /** Reads the value after the current token, which is its key, into its object. */
    protected void member(Map<String, @Nullable Object> object, String key, int depth) {
        if (object.containsKey(key)) {
            throw fault("this key is a duplicate; an object cannot have the same key twice");
        }
        object.put(key, nextValue(depth));
    }

    protected void item(List<@Nullable Object> list, int depth) {
        list.add(value(depth));
    }

    /** Returns the current number as an Integer, a Long or a BigInteger, or with a point or exponent as a BigDecimal. */
    protected Object number() {
        try {
            return parser.hasToken(JsonToken.VALUE_NUMBER_INT) ? parser.getNumberValue() : parser.getDecimalValue();
        } catch (NumberFormatException e) {
            throw fault("a number is too large");
        }
    }

    final @Nullable Object nextValue(int depth) {
        parser.nextToken();
        return value(depth);
    }

    /** Returns the current token as it is written, or a string's content. */
    protected final String written() {
        return parser.getString();
    }

    /** Whether the current token starts an object or a list. */
    protected final boolean atContainer() {
        return parser.currentToken().isStructStart();
    }

    /** Returns where in the text the current token starts. */
    final int index() {
        return (int) parser.currentTokenLocation().getCharOffset();
    }

    private Unreadable fault(String reason) {
        return fault(reason, reason);
    }

    private Unreadable fault(String reason, String reasonForAuthor) {
        return fault(parser.currentTokenLocation(), reason, reasonForAuthor);
    }

    private static Unreadable fault(TokenStreamLocation at, String reason, String reasonForAuthor) {
        return new Unreadable(
                (int) at.getCharOffset(),
                Math.max(at.getLineNr(), 1),
                Math.max(at.getColumnNr(), 1),
                reason,
                "invalid JSON: " + reasonForAuthor);
    }
}
