package dev.isoform.hydrate.internal.syntax;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads an author's JSON into nodes, which know their places. */
final class JsonNodes extends JsonReader {
    private final Source source;
    private final Report report;
    private final @Nullable Consumer<SyntaxNode> itemReader;
    private Budget budget = Budget.ofDefinition();

    private JsonNodes(Source source, Report report, @Nullable Consumer<SyntaxNode> itemReader) {
        super(source.text(), Syntax.HANDWRITTEN);
        this.source = source;
        this.report = report;
        this.itemReader = itemReader;
    }

    /** Returns the document, or none if there are only comments. */
    static List<SyntaxNode> documents(Source source, Report report) {
        return isEmpty(source.text(), Syntax.HANDWRITTEN)
                ? List.of()
                : List.of((SyntaxNode) Objects.requireNonNull(new JsonNodes(source, report, null).read()));
    }

    /** Hands over the items of a list and keeps none. Each has a budget of its own. */
    static void items(Source source, Report report, Consumer<SyntaxNode> reader) {
        new JsonNodes(source, report, reader).read();
    }

    private Place place() {
        return source.at(index());
    }

    @Override
    @SuppressWarnings("unchecked") // The methods below put only nodes into lists, and only entries into objects.
    protected SyntaxNode value(int depth) {
        Place place = place();
        budget.spend(place, depth, 1, 0);
        String written = written();
        Object value = super.value(depth);
        if (value instanceof Map) {
            return new SyntaxNode.Mapping(place, (Map<String, SyntaxNode.Entry>) value);
        }
        return value instanceof List
                ? new SyntaxNode.Sequence(place, (List<SyntaxNode>) value)
                : new SyntaxNode.Scalar(place, value, written);
    }

    @Override
    protected void member(Map<String, @Nullable Object> object, String key, int depth) {
        Place place = place();
        SyntaxNode.Entry entry =
                new SyntaxNode.Entry(place, (SyntaxNode) Objects.requireNonNull(nextValue(depth)), false);
        if (object.putIfAbsent(key, entry) instanceof SyntaxNode.Entry first && !SyntaxNode.Mapping.isComment(key)) {
            entry.duplicate(key, first).report(source, report);
        }
    }

    @Override
    protected void item(List<@Nullable Object> list, int depth) {
        if (itemReader == null || depth > 1) {
            super.item(list, depth);
        } else {
            budget = Budget.ofDefinition();
            itemReader.accept(value(depth));
        }
    }

    @Override
    protected Object number() {
        return Budget.number(place(), written(), 10);
    }
}
