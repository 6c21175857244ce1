package dev.isoform.definition.internal.read;

import dev.isoform.hydrate.internal.syntax.Node;
import dev.isoform.hydrate.internal.syntax.Place;
import dev.isoform.hydrate.internal.syntax.Report;
import dev.isoform.hydrate.internal.syntax.Source;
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
public final class Sites {
    private final IdentityHashMap<Object, Place> starts = new IdentityHashMap<>();
    private final Map<Source, SoftReference<Map<Integer, Node>>> parsed = new HashMap<>();

    Sites() {}

    void put(Object part, @Nullable Place place) {
        if (place != null) {
            starts.put(part, place);
        }
    }

    void putAll(Sites other) {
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
        Node node = start == null || whole ? null : nodes(start.source()).get(start.index());
        if (node == null) {
            return start;
        }
        for (String step : key == null ? new String[0] : key.split("\\.", -1)) {
            if (node instanceof Node.Mapping mapping) {
                Node below = mapping.get(step);
                if (below == null) {
                    return node.place();
                }
                node = below;
            } else if (node instanceof Node.Sequence list
                    && step.matches("[0-9]{1,6}")
                    && Integer.parseInt(step) < list.items().size()) {
                node = list.items().get(Integer.parseInt(step));
            }
        }
        return within(node, offset);
    }

    /** In a list of texts, such as rules, an offset counts as if they were joined with one character between. */
    private static Place within(Node node, int offset) {
        int left = offset;
        for (Node item : node instanceof Node.Sequence list ? list.items() : List.of(node)) {
            if (!(item instanceof Node.Scalar scalar)) {
                break;
            }
            if (left <= scalar.written().length() || item.equals(node)) {
                return scalar.placeOf(left);
            }
            left -= scalar.written().length() + 1;
        }
        return node.place();
    }

    private Map<Integer, Node> nodes(Source source) {
        SoftReference<Map<Integer, Node>> kept = parsed.get(source);
        Map<Integer, Node> nodes = kept == null ? null : kept.get();
        if (nodes == null) {
            nodes = new HashMap<>();
            for (Node document : source.documents(new Report())) {
                index(document, nodes);
            }
            parsed.put(source, new SoftReference<>(nodes));
        }
        return nodes;
    }

    private static void index(Node node, Map<Integer, Node> nodes) {
        nodes.putIfAbsent(node.place().index(), node);
        if (node instanceof Node.Sequence list) {
            list.items().forEach(item -> index(item, nodes));
        } else if (node instanceof Node.Mapping mapping) {
            mapping.entries().values().forEach(entry -> index(entry.value(), nodes));
        }
    }
}
