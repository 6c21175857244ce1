package dev.isoform.definition.internal.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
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
    private final Budget budget = new Budget();

    private JsonSyntax(Source source, Report report, JsonParser parser) {
        this.source = source;
        this.report = report;
        this.parser = parser;
    }

    static List<Node> read(Source source, Report report) {
        char[] text = source.text().toCharArray();
        try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), text, 0, text.length)) {
            return new JsonSyntax(source, report, parser).document();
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

    private List<Node> document() {
        if (parser.nextToken() == null) {
            return List.of();
        }
        Node root = value(0);
        if (parser.nextToken() != null) {
            throw new Unreadable(place(), "invalid JSON: there is more after the end of the document");
        }
        return List.of(root);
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
