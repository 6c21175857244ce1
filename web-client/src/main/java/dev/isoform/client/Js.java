package dev.isoform.client;

import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.TimerHandler;
import org.teavm.jso.json.JSON;

/** The way of values between Java and the page, and the browser's functions that TeaVM has no types for. */
final class Js {
    /** Every decimal of this many digits survives the trip through a double. */
    private static final int SAFE_DIGITS = 15;

    private Js() {}

    /** Reads JSON text or a JavaScript object. */
    static Map<String, Object> map(@Nullable JSObject value) {
        String json = json(value);
        Map<String, Object> map = parse(json);
        if (map == null && isGiven(value)) {
            refuse(json);
        }
        return Values.map(map);
    }

    /** Null unless the text is a JSON object. */
    static @Nullable Map<String, Object> parse(String json) {
        try {
            Object value = Json.parse(json);
            return value instanceof Map ? Values.map(value) : null;
        } catch (IllegalArgumentException notJson) {
            return null;
        }
    }

    @JSBody(params = "text", script = """
            throw new TypeError('iso-form: expected an object or its JSON, but got ' + text.slice(0, 40));""")
    private static native void refuse(String text);

    /** A value for the page. A number that a double might round is given as text. */
    static JSObject of(@Nullable Object value) {
        return JSON.parse(Json.write(safe(value)));
    }

    private static @Nullable Object safe(@Nullable Object value) {
        if (value instanceof Map) {
            Map<String, @Nullable Object> copy = new LinkedHashMap<>();
            for (Map.Entry<String, Object> entry : Values.map(value).entrySet()) {
                copy.put(entry.getKey(), safe(entry.getValue()));
            }
            return copy;
        }
        if (value instanceof List) {
            return Values.each(value, Js::safe);
        }
        return value instanceof Decimal number && digits(number.toString()) > SAFE_DIGITS ? number.written() : value;
    }

    private static int digits(String number) {
        return number.length() - (number.charAt(0) == '-' ? 1 : 0) - (number.indexOf('.') < 0 ? 0 : 1);
    }

    /** Text is taken to be JSON already. A BigInt becomes text, which a number field reads exactly. */
    @JSBody(params = "value", script = """
            return typeof value == 'string' ? value : JSON.stringify(value || null, function(key, item) {
              return typeof item == 'bigint' ? String(item) : item;
            });""")
    static native String json(@Nullable JSObject value);

    @JSBody(params = "value", script = "return value != null;")
    static native boolean isGiven(@Nullable JSObject value);

    /** Today's ISO date in a time zone. The lookup is slow, so a plan that reads no date names no zone. */
    @JSBody(params = "zone", script = """
            try {
              return zone && new Date().toLocaleDateString('sv', {timeZone: zone});
            } catch (unknownZone) {
              return new Date().toISOString().slice(0, 10);
            }""")
    static native String today(String zone);

    /** Unlike randomUUID, this also works on a page without TLS. */
    @JSBody(script = "return crypto.getRandomValues(new Uint32Array(4)).join('-');")
    static native String randomKey();

    /** Tells whether no listener cancelled the event. An error does not bubble, or it would reach window.onerror. */
    @JSBody(
            params = {"host", "type", "detail"},
            script = """
            return host.dispatchEvent(
              new CustomEvent(type, {detail: detail, bubbles: type != 'error', cancelable: type == 'submit'}));""")
    static native boolean emit(Dom host, String type, JSObject detail);

    /** Calls the page's function of that name, and tells whether there is one. What it throws is only reported. */
    @JSBody(
            params = {"name", "control"},
            script = """
            if (typeof window[name] != 'function') return false;
            try { window[name](control); } catch (thrown) { reportError(thrown); }
            return true;""")
    static native boolean call(String name, Dom control);

    /** Runs an action as soon as the present script has ended and the document has been parsed. */
    @JSBody(params = "action", script = """
            document.readyState == 'loading' ? addEventListener('DOMContentLoaded', action) : queueMicrotask(action);
            """)
    static native void soon(TimerHandler action);

    @JSBody(params = "message", script = "console.warn('iso-form: ' + message);")
    static native void warn(String message);

    @JSBody(params = "tag", script = "return document.createElement(tag);")
    static native Dom create(String tag);

    @JSBody(script = "return document.createDocumentFragment();")
    static native Dom fragment();

    /**
     * Empties a fragment into a part of a form. While the form is in a document, each control that joins it costs
     * Chromium a pass over all the others, so for a great many rows it is taken out for a moment.
     */
    @JSBody(
            params = {"parent", "fragment", "before"},
            script = """
            if (fragment.childElementCount < 100) return fragment.firstChild && parent.insertBefore(fragment, before);
            var form = parent.closest('form'), host = form.parentNode, next = form.nextSibling;
            var focused = form.getRootNode().activeElement;
            form.remove();
            parent.insertBefore(fragment, before);
            host.insertBefore(form, next);
            if (form.contains(focused)) focused.focus({preventScroll: true});""")
    static native void insertAll(Dom parent, Dom fragment, @Nullable Dom before);

    /** Looks in the document or shadow root that an element is in. */
    @JSBody(
            params = {"near", "id"},
            script = "return near.getRootNode().querySelector('#' + CSS.escape(id));")
    static native @Nullable Dom byId(Dom near, String id);
}
