package dev.isoform.definition.internal.read;

import dev.isoform.hydrate.internal.syntax.Place;
import dev.isoform.hydrate.internal.syntax.Report;
import dev.isoform.hydrate.internal.syntax.Source;
import dev.isoform.hydrate.internal.syntax.SyntaxNode;
import dev.isoform.model.Form;
import dev.isoform.model.Segment;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where each part of the model was written, by identity, since equal parts stand in many places. Only a part's start is
 * kept; the file is parsed again when a problem needs the place of one of its keys.
 */
public final class SourceLocations {
    private final IdentityHashMap<Object, Place> starts = new IdentityHashMap<>();
    private final Map<Source, SoftReference<Map<Integer, SyntaxNode>>> parsed = new HashMap<>();

    SourceLocations() {}

    void put(Object part, @Nullable Place place) {
        if (place != null) {
            starts.put(part, place);
        }
    }

    void putAll(SourceLocations other) {
        starts.putAll(other.starts);
    }

    @Nullable
    Place of(Object part) {
        return starts.get(part);
    }

    /** The place of a character in the value under a key, which may be dotted; as near to that as was written. */
    public synchronized @Nullable Place of(Object part, @Nullable String key, int offset) {
        Place start = starts.get(part);
        // A form or a segment is a mapping, so its start is known without parsing the file again.
        boolean whole = key == null && (part instanceof Form || part instanceof Segment);
        SyntaxNode node = start == null || whole ? null : nodes(start.source()).get(start.index());
        if (node == null) {
            return start;
        }
        for (String step : key == null ? new String[0] : key.split("\\.", -1)) {
            if (node instanceof SyntaxNode.Mapping mapping) {
                SyntaxNode below = mapping.get(step);
                if (below == null) {
                    return node.place();
                }
                node = below;
            } else if (node instanceof SyntaxNode.Sequence list
                    && step.matches("[0-9]{1,6}")
                    && Integer.parseInt(step) < list.items().size()) {
                node = list.items().get(Integer.parseInt(step));
            }
        }
        return within(node, offset);
    }

    /** In a list of texts, such as rules, an offset counts as if they were joined with one character between. */
    private static Place within(SyntaxNode node, int offset) {
        int left = offset;
        for (SyntaxNode item : node instanceof SyntaxNode.Sequence list ? list.items() : List.of(node)) {
            if (!(item instanceof SyntaxNode.Scalar scalar)) {
                break;
            }
            if (left <= scalar.written().length() || item.equals(node)) {
                return scalar.placeOf(left);
            }
            left -= scalar.written().length() + 1;
        }
        return node.place();
    }

    private Map<Integer, SyntaxNode> nodes(Source source) {
        SoftReference<Map<Integer, SyntaxNode>> kept = parsed.get(source);
        Map<Integer, SyntaxNode> nodes = kept == null ? null : kept.get();
        if (nodes == null) {
            nodes = new HashMap<>();
            for (SyntaxNode document : source.documents(new Report())) {
                index(document, nodes);
            }
            parsed.put(source, new SoftReference<>(nodes));
        }
        return nodes;
    }

    private static void index(SyntaxNode node, Map<Integer, SyntaxNode> nodes) {
        nodes.putIfAbsent(node.place().index(), node);
        if (node instanceof SyntaxNode.Sequence list) {
            list.items().forEach(item -> index(item, nodes));
        } else if (node instanceof SyntaxNode.Mapping mapping) {
            mapping.entries().values().forEach(entry -> index(entry.value(), nodes));
        }
    }
}
