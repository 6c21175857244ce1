package dev.isoform.internal.rule;

import dev.isoform.internal.expr.Context;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.value.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Fills the {@code {name}} places of a text. A template with plural forms is an expression that picks the text by the
 * parameter {@code count}, so the browser needs no language's plural rules.
 */
public final class Message implements Context {
    private final Map<String, ?> parameters;

    private Message(Map<String, ?> parameters) {
        this.parameters = parameters;
    }

    /** A place with no parameter stays as it is. A parameter's own braces are never filled. */
    public static String format(@Nullable Object template, Map<String, ?> parameters) {
        String text = Values.text(Expr.read(template).evaluate(new Message(parameters)));
        StringBuilder filled = new StringBuilder();
        int done = 0;
        for (int open = text.indexOf('{'); open >= 0; open = text.indexOf('{', open + 1)) {
            int close = text.indexOf('}', open);
            Object parameter = close < 0 ? null : parameters.get(text.substring(open + 1, close));
            if (parameter != null) {
                filled.append(text.substring(done, open)).append(Values.text(parameter));
                done = close + 1;
            }
        }
        return filled.append(text.substring(done)).toString();
    }

    @Override
    public @Nullable Object read(Expr reference) {
        return Values.text(parameters.get(Values.text(reference.constant())));
    }

    @Override
    public String today() {
        return "";
    }
}
