package dev.isoform.client;

import dev.isoform.internal.plan.Blueprint;
import dev.isoform.internal.state.Results;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/**
 * Keeps a half-filled form in the browser, if the element has the attribute {@code draft}: for as long as the tab
 * lives, or with {@code draft="local"} beyond that. It never holds a password or a file, and only the subject who
 * typed it gets it back.
 */
final class Draft {
    /** The subject of everyone who is not signed in. */
    static final String GUEST = "guest";

    private final Dom host;
    private final Routes routes;
    private final String key;

    Draft(Dom host, Routes routes, Blueprint plan) {
        this.host = host;
        this.routes = routes;
        key = "isoform " + routes.src + " " + plan.name + " " + routes.record + " " + host.getId();
    }

    /** What it takes to draw the same page again, in the shape of {@code data-start}. */
    static Map<String, Object> of(LiveForm form) {
        Map<String, Object> draft = new LinkedHashMap<>();
        draft.put("values", Results.data(form.state.root, Results.DRAFT));
        draft.put("step", form.page.step());
        draft.put("order", form.page.order);
        draft.put("key", form.submission.key);
        draft.put("version", form.state.plan.version);
        return draft;
    }

    /** A draft of an older version of the record would undo somebody's changes, and is not used. */
    Map<String, Object> load(@Nullable Object etag) {
        Map<String, Object> draft = Values.map(host.hasAttribute("draft") ? Js.parse(read(storage(), key)) : null);
        boolean own = routes.subject.equals(draft.remove("by"));
        // A guest may be the draft's subject, whose token has expired or has not been set yet.
        if (!own && !routes.subject.equals(GUEST)) {
            clear();
        }
        return own && Values.same(draft.remove("of"), etag) ? draft : new LinkedHashMap<>();
    }

    void save(LiveForm form) {
        if (host.hasAttribute("draft") && !form.submission.done) {
            Map<String, Object> draft = of(form);
            draft.put("by", routes.subject);
            draft.put("of", Values.text(form.record.get("etag")));
            write(storage(), key, Json.write(draft));
        }
    }

    void clear() {
        if (host.hasAttribute("draft")) {
            write(storage(), key, "");
        }
    }

    private String storage() {
        return "local".equals(host.getAttribute("draft")) ? "localStorage" : "sessionStorage";
    }

    @JSBody(
            params = {"storage", "key"},
            script = """
            try { return window[storage].getItem(key) || '{}'; } catch (forbidden) { return '{}'; }""")
    private static native String read(String storage, String key);

    @JSBody(
            params = {"storage", "key", "text"},
            script = """
            try {
              text ? window[storage].setItem(key, text) : window[storage].removeItem(key);
            } catch (fullOrForbidden) {
              console.warn('iso-form: the draft was not kept', fullOrForbidden);
            }""")
    private static native void write(String storage, String key, String text);
}
