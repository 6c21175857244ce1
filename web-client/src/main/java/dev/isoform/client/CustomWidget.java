package dev.isoform.client;

import dev.isoform.internal.plan.Choice;
import dev.isoform.internal.rule.Spelling;
import dev.isoform.internal.state.ElementState;
import dev.isoform.internal.state.Mode;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.TimerHandler;

/** A custom element of the page's, which takes the place of a field's control once it is defined. */
final class CustomWidget extends Enhancement {
    private final String tag;
    private @Nullable Dom widget;

    /** The JSON of the value and of the options that the widget was last known to have. */
    private String known = "";

    private String offered = "[]";

    CustomWidget(LiveForm form, ElementState element, Dom dom) {
        super(form, element, dom);
        tag = Values.text(dom.getAttribute("data-element"));
        whenDefined(tag, () -> {
            boolean focused = dom.matches(":focus-within");
            form.page.upgrade(element);
            form.refresh();
            form.focus(focused ? form.page.id(element) : null);
        });
    }

    @Override
    void handle(String type, Gesture event) {
        if (!type.equals("focusout")) {
            read(find(tag));
        } else if (!dom.contains(event.getRelatedTarget()) && !Inputs.isStillActive(event.getControl())) {
            form.inputs.leave(element, field.path());
        }
    }

    @Override
    void drawn() {
        Dom found = dom.querySelector(tag);
        if (found == null) {
            return;
        }
        if (widget == null) {
            widget = found;
            listen(found, "input", "change", "focusout");
        }
        List<Object> options = options();
        if (!Json.write(options).equals(offered)) {
            offered = Json.write(options);
            give(found, "options", Js.of(options));
        }
        if (!Json.write(field.entered()).equals(known)) {
            known = Json.write(field.entered());
            give(found, "value", Js.of(field.value()));
        }
        describe(found, field.fill(field.field.label));
    }

    private List<Object> options() {
        List<Object> options = new ArrayList<>();
        for (Choice choice : field.options()) {
            Map<String, @Nullable Object> option = new LinkedHashMap<>();
            option.put("value", choice.value);
            option.put("label", field.fill(choice.label));
            if (choice.displayed(field.scope) && choice.enabled(field.scope)) {
                options.add(option);
            }
        }
        return options;
    }

    /** A widget's numbers and dates are spelled as the API's are, whatever the page's language is. */
    private void read(Dom source) {
        Object given = Js.map(wrappedValue(source)).get("value");
        Object read = field.field.rules.convert(given, Spelling.API).value();
        Object raw = read == null ? given : read;
        if (field.mode() == Mode.EDITABLE && !Json.write(raw).equals(known)) {
            known = Json.write(raw);
            form.editor.set(field, raw);
            form.page.edited(element);
            form.inputs.changed(field);
        }
    }

    @JSBody(
            params = {"tag", "action"},
            script = "customElements.whenDefined(tag).then(function() { action(); });")
    private static native void whenDefined(String tag, TimerHandler action);

    @JSBody(params = "widget", script = "return {value: widget.value};")
    private static native JSObject wrappedValue(Dom widget);

    /** What a widget's setter throws must not stop the rest of the form from being drawn. */
    @JSBody(
            params = {"widget", "name", "value"},
            script = "try { widget[name] = value; } catch (thrown) { reportError(thrown); }")
    private static native void give(Dom widget, String name, JSObject value);

    /** Only an element with a role may have a name, and it may take its role when it is connected. */
    @JSBody(
            params = {"widget", "label"},
            script = """
            ['disabled', 'readonly'].forEach(function(name) {
              if (widget[name] === !widget.hasAttribute(name)) Reflect.set(widget, name, !widget[name]);
            });
            queueMicrotask(function() { if (widget.role) widget.ariaLabel = label; });""")
    private static native void describe(Dom widget, String label);
}
