package dev.isoform.hydrate.internal.syntax;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Reads JSON, with comments and trailing commas. */
final class JsonSyntax {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    private final Source source;
    private final Report report;
    private final JsonParser parser;
    private Budget budget = new Budget();

    private JsonSyntax(Source source, Report report, JsonParser parser) {
        this.source = source;
        this.report = report;
        this.parser = parser;
    }

    static List<Node> read(Source source, Report report) {
        List<Node> documents = new ArrayList<>();
        parse(source, report, json -> {
            if (json.parser.nextToken() != null) {
                documents.add(json.value(0));
            }
        });
        return documents;
    }

    /** Reads a list, each item within a budget of its own. */
    static void items(Source source, Report report, Consumer<Node> reader) {
        parse(source, report, json -> {
            json.parser.nextToken();
            while (json.parser.nextToken() != JsonToken.END_ARRAY) {
                json.budget = new Budget();
                reader.accept(json.value(1));
            }
        });
    }

    static boolean startsList(Source source) {
        try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), new StringReader(source.text()))) {
            return parser.nextToken() == JsonToken.START_ARRAY;
        } catch (JacksonException e) {
            return false;
        }
    }

    private static void parse(Source source, Report report, Consumer<JsonSyntax> reading) {
        char[] text = source.text().toCharArray();
        try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), text, 0, text.length)) {
            JsonSyntax json = new JsonSyntax(source, report, parser);
            reading.accept(json);
            if (parser.nextToken() != null) {
                throw new Unreadable(json.place(), "invalid JSON: there is more after the end of the document");
            }
        } catch (JacksonException e) {
            TokenStreamLocation location = e.getLocation();
            throw new Unreadable(
                    source.at(location == null ? 0 : (int) location.getCharOffset()), "invalid JSON: " + explain(e));
        }
    }

    /** Jackson's reason, without the parts that are about Jackson. */
    private static String explain(JacksonException e) {
        if (e instanceof UnexpectedEndOfInputException) {
            return "the file ends too early; a closing quote, bracket or brace is missing";
        }
        String reason = e.getOriginalMessage()
                .replaceAll(
                        "(?s)( \\(for \\w+ starting at|: enable `| \\(consider enabling| \\(not recognized as).*", "")
                .replaceAll(" \\(code \\d+( / 0x\\w+)?\\)", "");
        return Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }

    private Place place() {
        return source.at((int) parser.currentTokenLocation().getCharOffset());
    }

    private Node value(int depth) {
        Place place = place();
        budget.spend(place, depth, 1, 0);
        String written = parser.getString();
        return switch (parser.currentToken()) {
            case START_OBJECT -> mapping(place, depth);
            case START_ARRAY -> sequence(place, depth);
            case VALUE_STRING -> new Node.Scalar(place, written, written);
            case VALUE_TRUE, VALUE_FALSE -> new Node.Scalar(place, parser.getBooleanValue(), written);
            case VALUE_NULL -> new Node.Scalar(place, null, written);
            default -> new Node.Scalar(place, Budget.number(place, written, 10), written);
        };
    }

    private Node mapping(Place place, int depth) {
        Node.Mapping mapping = new Node.Mapping(place, new LinkedHashMap<>());
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            Place keyPlace = place();
            parser.nextToken();
            mapping.put(key, new Node.Entry(keyPlace, value(depth + 1), false), report);
        }
        return mapping;
    }

    private Node sequence(Place place, int depth) {
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(depth + 1));
        }
        return new Node.Sequence(place, items);
    }
}
