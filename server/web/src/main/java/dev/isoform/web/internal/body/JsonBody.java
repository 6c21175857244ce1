package dev.isoform.web.internal.body;

import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Values;
import dev.isoform.web.WebException;
import dev.isoform.web.internal.http.HttpStatus;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;

/** Reads a JSON object within the limits, keeping every digit of its numbers. */
final class JsonBody {
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(TokenStreamFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
            .build();

    private final JsonParser parser;
    private final RequestLimitCounter counter;

    private JsonBody(JsonParser parser, RequestLimitCounter counter) {
        this.parser = parser;
        this.counter = counter;
    }

    static Map<String, @Nullable Object> read(String text, RequestLimitCounter counter) {
        try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), text)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new WebException(
                        HttpStatus.BAD_REQUEST, "The body must be a JSON object that holds the form's data.");
            }
            Map<String, @Nullable Object> data = new JsonBody(parser, counter).object(1);
            if (parser.nextToken() != null) {
                throw new WebException(
                        HttpStatus.BAD_REQUEST, "The body must be one JSON object, but goes on" + at(parser));
            }
            return data;
        } catch (StreamConstraintsException e) {
            throw new WebException(HttpStatus.BAD_REQUEST, "A number or a key in the body is too long.");
        } catch (JacksonException e) {
            // Jackson's own message quotes the input, which may be a password.
            throw new WebException(HttpStatus.BAD_REQUEST, "The body is not valid JSON" + at(e.getLocation()));
        }
    }

    private Map<String, @Nullable Object> object(int depth) {
        counter.depth(depth);
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (String key = parser.nextName(); key != null; key = parser.nextName()) {
            int size = object.size();
            object.put(key, value(parser.nextToken(), counter.name(key, depth)));
            if (object.size() == size) {
                throw new WebException(
                        HttpStatus.BAD_REQUEST, "An object in the body has the same key twice" + at(parser));
            }
        }
        return object;
    }

    private List<@Nullable Object> list(int depth) {
        counter.depth(depth);
        List<@Nullable Object> list = new ArrayList<>();
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            counter.listLength(list.size() + 1L);
            list.add(value(token, depth));
        }
        return list;
    }

    private @Nullable Object value(JsonToken token, int depth) {
        counter.value();
        return switch (token) {
            case START_OBJECT -> object(depth + 1);
            case START_ARRAY -> list(depth + 1);
            case VALUE_STRING -> parser.getString();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number(parser.getString());
            case VALUE_TRUE -> true;
            case VALUE_FALSE -> false;
            default -> null;
        };
    }

    /** A number out of all range is marked, so that its field reports it and the rest is still checked. */
    private static Object number(String text) {
        Decimal number = Decimal.parse(text);
        return number == null ? Values.unreadable() : number;
    }

    private static String at(JsonParser parser) {
        return at(parser.currentTokenLocation());
    }

    private static String at(@Nullable TokenStreamLocation place) {
        return place == null ? "." : " at line " + place.getLineNr() + ", column " + place.getColumnNr() + ".";
    }
}
