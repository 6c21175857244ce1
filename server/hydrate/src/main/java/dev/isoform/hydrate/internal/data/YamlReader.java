package dev.isoform.hydrate.internal.data;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Reads one YAML 1.2 document from its node tree, so no tag makes an object and no number passes through a double. */
final class YamlReader {
    private static final int DEEPEST = 300;

    /** Aliases of aliases grow a short text beyond any memory. */
    private static final int MOST_VALUES = 1_000_000;

    private static final Set<Tag> TAGS =
            Set.of(Tag.MAP, Tag.SEQ, Tag.STR, Tag.INT, Tag.FLOAT, Tag.BOOL, Tag.NULL, Tag.MERGE, Tag.ENV_TAG);

    private final LoadSettings settings = LoadSettings.builder()
            .setSchema(new CoreSchema())
            .setMaxAliasesForCollections(10_000)
            .build();
    private int values;

    @Nullable
    Object read(String text) {
        try {
            refuseDeepNesting(text);
            return new Compose(settings)
                    .composeString(text)
                    .map(root -> value(root, 0))
                    .orElse(null);
        } catch (MarkedYamlEngineException e) {
            throw malformed(e.getProblemMark(), cause(e));
        } catch (YamlEngineException e) {
            throw new Documents.Malformed("The YAML cannot be read: it is too long or has a control character.");
        }
    }

    /** The library's own words for the problem may quote the text. */
    private static String cause(MarkedYamlEngineException e) {
        String problem = e.getProblem();
        String context = e.getContext();
        if (problem.contains("(TAB)")) {
            return "indent with spaces, not tabs";
        }
        if (problem.startsWith("found character '`'")) {
            return "remove the Markdown fence, or quote text that starts with a backtick";
        }
        if (problem.startsWith("mapping values are not allowed") || problem.startsWith("could not find expected ':'")) {
            return "each key needs a colon and a plain space after it, and text that holds a colon needs quotes";
        }
        return context == null || context.isEmpty() ? "this is not allowed here" : "a mistake " + context;
    }

    /** The composer recurses, so depth is measured on the events first. */
    private void refuseDeepNesting(String text) {
        int depth = 0;
        for (Event event : new Parse(settings).parseString(text)) {
            depth += event instanceof CollectionStartEvent ? 1 : event instanceof CollectionEndEvent ? -1 : 0;
            if (depth > DEEPEST) {
                throw malformed(event.getStartMark(), "it is nested too deeply");
            }
        }
    }

    private @Nullable Object value(Node node, int depth) {
        if (depth > DEEPEST || ++values > MOST_VALUES) {
            throw malformed(node.getStartMark(), "its aliases expand too far");
        }
        if (!TAGS.contains(node.getTag())) {
            throw malformed(node.getStartMark(), "tags are not allowed");
        }
        if (node instanceof SequenceNode sequence) {
            return sequence.getValue().stream()
                    .map(item -> value(item, depth + 1))
                    .toList();
        }
        return node instanceof MappingNode mapping ? map(mapping, depth) : scalar((ScalarNode) node);
    }

    private Map<String, @Nullable Object> map(MappingNode node, int depth) {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        for (NodeTuple entry : node.getValue()) {
            if (!(entry.getKeyNode() instanceof ScalarNode key)) {
                throw malformed(entry.getKeyNode().getStartMark(), "a key must be text");
            }
            if (map.containsKey(key.getValue())) {
                throw malformed(key.getStartMark(), "this key is given twice");
            }
            map.put(key.getValue(), value(entry.getValueNode(), depth + 1));
        }
        return map;
    }

    /** A number that would not be spelt the same again, such as 01234, stays text: a numeric type still reads it. */
    private static @Nullable Object scalar(ScalarNode node) {
        String text = node.getValue();
        Tag tag = node.getTag();
        if (tag.equals(Tag.NULL)) {
            return null;
        }
        if (tag.equals(Tag.BOOL) && (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"))) {
            return Boolean.valueOf(text);
        }
        if (tag.equals(Tag.INT) && text.matches("0x[0-9a-fA-F]{1,15}|0o[0-7]{1,20}")) {
            return Long.valueOf(text.substring(2), text.charAt(1) == 'x' ? 16 : 8);
        }
        BigDecimal number = tag.equals(Tag.INT) || tag.equals(Tag.FLOAT) ? Scalar.decimal(text) : null;
        if (number == null || !number.toString().equals(text)) {
            return text;
        }
        return tag.equals(Tag.INT) ? Documents.json(text) : number;
    }

    private static Documents.Malformed malformed(Optional<Mark> at, String cause) {
        return new Documents.Malformed(
                "YAML",
                at.map(Mark::getLine).orElse(0) + 1,
                at.map(Mark::getColumn).orElse(0) + 1,
                cause);
    }
}
