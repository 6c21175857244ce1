package dev.isoform.internal.view;

import dev.isoform.internal.state.Paths;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Values;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Spells a value for which there is no control: a file by its name, and rows with the names of their fields. */
public final class StoredText {
    private StoredText() {}

    public static String of(@Nullable Object value) {
        if (Values.isFile(value)) {
            return Values.text(Values.map(value).get("name"));
        }
        String text = "";
        if (value instanceof Map) {
            for (Map.Entry<String, Object> entry : Values.map(value).entrySet()) {
                if (!entry.getKey().equals(Paths.ROW_ID)) {
                    text += (text.isEmpty() ? "" : ", ") + entry.getKey() + ": " + of(entry.getValue());
                }
            }
            return text;
        }
        String separator = Values.isRows(value) ? "; " : ", ";
        for (Object item : Values.list(value)) {
            text += (text.isEmpty() ? "" : separator) + of(item);
        }
        return value instanceof List ? text : value instanceof Decimal number ? number.written() : Values.text(value);
    }
}
