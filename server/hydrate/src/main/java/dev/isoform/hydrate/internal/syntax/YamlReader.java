package dev.isoform.hydrate.internal.syntax;

import dev.isoform.internal.compile.Suggestions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads YAML 1.2 with anchors and merge keys. It works on the parser's events, so limits apply before any recursion. */
public final class YamlReader {
    private static final String STANDARD_TAG = "tag:yaml.org,2002:";
    private static final Set<String> TAGS =
            Set.of("str", "int", "float", "bool", "null", "map", "seq", "merge", "timestamp");

    /** What an anchor stands for, and what each use of it costs. */
    private record Anchored(SyntaxNode node, int values, int characters, int height) {}

    private final Source source;

    /** Null for data, which ends at its first fault. */
    private final @Nullable Report report;

    private final Iterator<Event> events;
    private final Budget budget;
    private final Map<String, Anchored> anchors = new HashMap<>();

    /** The parser counts code points; this holds the number of each that takes two chars. */
    private final int[] wideCodePoints;

    private int anchorsDefined;
    private int deepest;

    private YamlReader(Source source, @Nullable Report report) {
        budget = report == null ? Budget.ofData() : Budget.ofDefinition();
        this.source = source;
        this.report = report;
        // One buffer for all of the text: with a small one, a long scalar is copied over and over.
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(source.text().length() + 16)
                .build();
        this.events = new Parse(settings).parseString(source.text()).iterator();
        IntStream.Builder wide = IntStream.builder();
        for (int index = 0, count = 0; index < source.text().length(); index++, count++) {
            if (source.text().codePointAt(index) > Character.MAX_VALUE) {
                wide.add(count);
                index++;
            }
        }
        this.wideCodePoints = wide.build().toArray();
    }

    /** Returns the documents in an author's file. A fault that reading can go on from is reported. */
    static List<SyntaxNode> documents(Source source, Report report) {
        return new YamlReader(source, report).documents();
    }

    /**
     * Returns one document as maps, lists and scalars.
     *
     * @throws Unreadable at the first fault
     */
    public static @Nullable Object data(String text) {
        List<SyntaxNode> documents = new YamlReader(new Source("", text), null).documents();
        if (documents.size() > 1) {
            throw new Unreadable(documents.get(1).place(), "expected one document, but more follow");
        }
        return documents.isEmpty() ? null : documents.get(0).json();
    }

    private void fault(Unreadable fault) {
        if (report == null) {
            throw fault;
        }
        fault.report(source, report);
    }

    private List<SyntaxNode> documents() {
        List<SyntaxNode> documents = new ArrayList<>();
        try {
            while (events.hasNext()) {
                if (events.next() instanceof DocumentStartEvent) {
                    anchors.clear();
                    documents.add(value(events.next(), 0));
                }
            }
        } catch (MarkedYamlEngineException e) {
            throw new Unreadable(place(e.getProblemMark()), reason(e), "invalid YAML: " + explain(e));
        } catch (ReaderException e) {
            String character = Character.toString(e.getCodePoint());
            throw new Unreadable(
                    source.at(source.text().indexOf(character)),
                    "a control character is not allowed",
                    String.format("invalid YAML: the control character U+%04X is not allowed", e.getCodePoint()));
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw new Unreadable(source.at(0), "this is not YAML", "invalid YAML: " + e.getMessage());
        }
        documents.removeIf(document -> document instanceof SyntaxNode.Scalar scalar && scalar.value() == null);
        return documents;
    }

    private String explain(MarkedYamlEngineException e) {
        String context = e.getContext() == null
                        || e.getContext().isEmpty()
                        || e.getContextMark().isEmpty()
                ? ""
                : " (" + e.getContext() + " that starts on line "
                        + place(e.getContextMark()).line() + ")";
        // The parser notices only on a later line, and the cause cannot be seen.
        int unseen =
                source.text().lastIndexOf(":\u00A0", place(e.getProblemMark()).index());
        if (unseen >= 0 && place(e.getProblemMark()).line() - source.at(unseen).line() <= 2) {
            return e.getProblem() + "; the colon on line " + source.at(unseen).line()
                    + " is followed by a no-break space, not a plain one";
        }
        boolean needsQuotes = e.getProblem().startsWith("mapping values are not allowed") || context.contains("alias");
        return e.getProblem()
                + context
                + (needsQuotes ? "; put text that holds \": \" or starts with \"*\" in quotes" : "");
    }

    /** The library's own words for the problem may quote the text. */
    private static String reason(MarkedYamlEngineException e) {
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

    private Place place(Optional<Mark> mark) {
        int codePoints = mark.map(Mark::getIndex).orElse(0);
        int found = Arrays.binarySearch(wideCodePoints, codePoints);
        return source.at(codePoints + (found >= 0 ? found : -found - 1));
    }

    private SyntaxNode value(Event event, int depth) {
        Place place = place(event.getStartMark());
        if (event instanceof AliasEvent alias) {
            return aliased(alias.getAlias().getValue(), place, depth);
        }
        int valuesBefore = budget.values();
        int charactersBefore = budget.characters();
        int deepestBefore = deepest;
        deepest = depth;
        budget.spend(
                place,
                depth,
                1,
                event instanceof ScalarEvent scalar ? scalar.getValue().length() : 0);
        SyntaxNode node;
        if (event instanceof ScalarEvent scalar) {
            node = scalar(scalar, place);
        } else {
            checkTag(((CollectionStartEvent) event).getTag(), place);
            node = event instanceof MappingStartEvent ? mapping(place, depth) : sequence(place, depth);
        }
        ((NodeEvent) event).getAnchor().ifPresent(anchor -> {
            anchorsDefined++;
            anchors.put(
                    anchor.getValue(),
                    new Anchored(
                            node,
                            budget.values() - valuesBefore,
                            budget.characters() - charactersBefore,
                            deepest - depth));
        });
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private SyntaxNode aliased(String name, Place place, int depth) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            String hint = Suggestions.hint(name, anchors.keySet());
            throw new Unreadable(
                    place,
                    "this alias names no anchor that ends before it",
                    "the alias \"*" + name + "\" names no anchor that ends before it"
                            + (hint.isEmpty() ? "; if this is text, put it in quotes" : hint));
        }
        budget.spend(place, depth + anchored.height(), anchored.values(), anchored.characters());
        deepest = Math.max(deepest, depth + anchored.height());
        return anchored.node();
    }

    private void checkTag(Optional<String> tag, Place place) {
        tag.filter(name -> !name.startsWith(STANDARD_TAG) || !TAGS.contains(name.substring(STANDARD_TAG.length())))
                .ifPresent(name -> fault(new Unreadable(
                        place,
                        "tags are not allowed",
                        "unknown YAML tag \"" + name.replace(STANDARD_TAG, "!!")
                                + "\"; if this is text that starts with \"!\", put it in quotes")));
    }

    private SyntaxNode scalar(ScalarEvent event, Place place) {
        checkTag(event.getTag(), place);
        String written = event.getValue();
        boolean text =
                event.getTag().map(tag -> tag.equals(STANDARD_TAG + "str")).orElse(!event.isPlain());
        return new SyntaxNode.Scalar(
                place,
                text ? written : report == null ? YamlScalars.data(place, written) : YamlScalars.value(place, written),
                written);
    }

    private SyntaxNode sequence(Place place, int depth) {
        List<SyntaxNode> items = new ArrayList<>();
        for (Event event = events.next(); !(event instanceof SequenceEndEvent); event = events.next()) {
            items.add(value(event, depth + 1));
        }
        return new SyntaxNode.Sequence(place, items);
    }

    private SyntaxNode mapping(Place place, int depth) {
        SyntaxNode.Mapping mapping = new SyntaxNode.Mapping(place, new LinkedHashMap<>());
        List<SyntaxNode> merges = new ArrayList<>();
        for (Event event = events.next(); !(event instanceof MappingEndEvent); event = events.next()) {
            int anchorsBefore = anchorsDefined;
            SyntaxNode key = value(event, depth + 1);
            SyntaxNode value = value(events.next(), depth + 1);
            if (event instanceof ScalarEvent scalar
                    && scalar.isPlain()
                    && scalar.getValue().equals("<<")) {
                merges.addAll(value instanceof SyntaxNode.Sequence several ? several.items() : List.of(value));
            } else if (key instanceof SyntaxNode.Scalar name) {
                SyntaxNode.Entry entry = new SyntaxNode.Entry(key.place(), value, anchorsDefined > anchorsBefore);
                SyntaxNode.Entry first = mapping.entries().putIfAbsent(name.written(), entry);
                if (first != null && (report == null || !SyntaxNode.Mapping.isComment(name.written()))) {
                    fault(entry.duplicate(name.written(), first));
                }
            } else {
                fault(new Unreadable(
                        key.place(),
                        "a key must be text; if this is text that starts with \"{\" or \"[\", put it in quotes"));
            }
        }
        for (SyntaxNode merge : merges) {
            if (merge instanceof SyntaxNode.Mapping merged) {
                merged.entries().forEach(mapping.entries()::putIfAbsent);
            } else {
                fault(new Unreadable(merge.place(), "the merge key \"<<\" takes a mapping or a list of mappings"));
            }
        }
        return mapping;
    }
}
