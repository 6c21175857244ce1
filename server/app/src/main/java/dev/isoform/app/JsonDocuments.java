package dev.isoform.app;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Reads JSON documents that follow one another, on one line each or on many, in UTF-8, UTF-16 or UTF-32. */
final class JsonDocuments {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private JsonDocuments() {}

    /** Hands over each document as soon as it is read, and returns how many there were. */
    static long read(String name, InputStream input, Consumer<@Nullable Object> consumer) {
        long count = 0;
        try (JsonParser parser = JSON.createParser(input)) {
            try {
                for (; parser.nextToken() != null; count++) {
                    consumer.accept(JSON.readValue(parser, Object.class));
                }
            } catch (JacksonException | NumberFormatException e) {
                TokenStreamLocation place = e instanceof JacksonException known && known.getLocation() != null
                        ? known.getLocation()
                        : parser.currentLocation();
                throw new CommandException(
                        name + ":" + place.getLineNr() + ":" + place.getColumnNr() + ": " + cause(e));
            }
        } catch (JacksonException e) {
            throw new CommandException(name + ": " + cause(e));
        }
        return count;
    }

    /** In our own words, since Jackson's quote the input, which may be a password. */
    private static String cause(RuntimeException failure) {
        String message = String.valueOf(failure.getMessage());
        if (message.contains("UTF-8")) {
            return "this is not UTF-8, perhaps Windows-1252; save the file as UTF-8";
        }
        if (failure.getCause() instanceof IOException unreadable) {
            return "cannot read it: " + CommandException.reason(unreadable);
        }
        if (failure instanceof StreamConstraintsException || failure instanceof NumberFormatException) {
            return "a value is too long, too large or nested too deeply";
        }
        if (message.startsWith("Duplicate")) {
            return "this object has the same key twice";
        }
        return message.contains("end-of-input")
                ? "the JSON ends too early; is a quote or bracket missing?"
                : "this is not valid JSON; expected objects one after another, with no comments, trailing commas or NaN";
    }
}
