package dev.isoform.web.internal.body;

import dev.isoform.hydrate.internal.syntax.JsonReader;
import dev.isoform.hydrate.internal.syntax.Unreadable;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Values;
import dev.isoform.web.WebException;
import dev.isoform.web.internal.http.HttpStatus;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a JSON object within the limits, keeping every digit of its numbers. */
final class JsonBody extends JsonReader {
    private static final String NO_OBJECT = "The body must be a JSON object that holds the form's data.";

    private final RequestLimitCounter counter;

    private JsonBody(String text, RequestLimitCounter counter) {
        super(text, Syntax.STRICT);
        this.counter = counter;
    }

    static Map<String, @Nullable Object> read(String text, RequestLimitCounter counter) {
        if (text.isBlank()) {
            throw new WebException(HttpStatus.BAD_REQUEST, NO_OBJECT);
        }
        try {
            return Values.map(new JsonBody(text, counter).read());
        } catch (Unreadable e) {
            throw new WebException(HttpStatus.BAD_REQUEST, "The body is not valid JSON " + e.placeAndReason());
        }
    }

    @Override
    protected @Nullable Object value(int depth) {
        if (depth > 0) {
            counter.value();
        } else if (!atContainer() || !written().equals("{")) {
            throw new WebException(HttpStatus.BAD_REQUEST, NO_OBJECT);
        }
        if (atContainer()) {
            counter.depth(depth + 1);
        }
        return super.value(depth);
    }

    @Override
    protected void member(Map<String, @Nullable Object> object, String key, int depth) {
        super.member(object, key, counter.name(key, depth));
    }

    @Override
    protected void item(List<@Nullable Object> list, int depth) {
        counter.listLength(list.size() + 1L);
        super.item(list, depth);
    }

    /** A number out of all range is marked, so that its field reports it and the rest is still checked. */
    @Override
    protected Object number() {
        Decimal number = Decimal.parse(written());
        return number == null ? Values.unreadable() : number;
    }
}
