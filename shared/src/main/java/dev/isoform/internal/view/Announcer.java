package dev.isoform.internal.view;

import dev.isoform.internal.plan.Field;
import dev.isoform.internal.state.ElementState;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the live region tells someone who cannot see the form change. */
final class Announcer {
    @Nullable
    String text;

    private final Page page;
    private final ElementState root;

    /** What was true of each element whose changes are announced, when it was last drawn. */
    private final Map<ElementState, String> watched = new LinkedHashMap<>();

    Announcer(Page page, ElementState root) {
        this.page = page;
        this.root = root;
    }

    void say(@Nullable String news) {
        if (!Values.same(news, text)) {
            text = news;
            page.change(root);
        }
    }

    void watch(ElementState element) {
        String news = news(element);
        if (news != null) {
            watched.put(element, news);
        }
    }

    /** Announces what has changed about an element since it was drawn. */
    void compare(ElementState element) {
        String before = watched.isEmpty() ? null : watched.get(element);
        String news = before == null ? null : news(element);
        if (!Values.isEmpty(news) && !Values.same(news, before)) {
            say(news);
        }
    }

    /** A total's value, or that questions are on show. Null for an element that never has news. */
    private @Nullable String news(ElementState element) {
        FieldState field = element.field;
        if (field != null && field.field.compute != null && element.scope.repeat == null) {
            return element.shown() && field.value() != null && !field.field.is(Field.CONCEALED)
                    ? field.fill(field.field.label) + ": " + Slots.spelled(field, field.value())
                    : "";
        }
        if (element.node.display == null || (field == null && element.node.children.isEmpty())) {
            return null;
        }
        return element.shown() ? page.word("ui.shown") : "";
    }
}
