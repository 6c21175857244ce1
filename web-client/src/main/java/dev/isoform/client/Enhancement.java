package dev.isoform.client;

import dev.isoform.internal.state.ElementState;
import dev.isoform.internal.state.FieldState;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.events.EventListener;

/** What a question does in the browser beyond reading its inputs. A template asks for one with {@code data-enhancement}. */
abstract class Enhancement {
    /** The properties of the events of keys and pointers. */
    interface Gesture extends SecondPress.Press {
        @JSProperty
        int getClientY();

        @JSProperty
        @Nullable
        Dom getRelatedTarget();
    }

    final LiveForm form;
    final ElementState element;
    final FieldState field;

    /** The node that has the attribute. */
    final Dom dom;

    Enhancement(LiveForm form, ElementState element, Dom dom) {
        this.form = form;
        this.element = element;
        this.dom = dom;
        field = Objects.requireNonNull(element.field);
    }

    /** Every enhancement, by its name. */
    static @Nullable Enhancement create(String name, LiveForm form, ElementState element, Dom dom) {
        if (element.field == null) {
            return null;
        }
        if (name.equals("amount") || name.equals("mask")) {
            return new FormattedInput(form, element, dom);
        }
        if (name.equals("ranking")) {
            return new RankingList(form, element, dom);
        }
        if (name.equals("signature")) {
            return new SignaturePad(form, element, dom);
        }
        if (name.equals("combobox")) {
            return new Combobox(form, element, dom);
        }
        return name.equals("custom") ? new CustomWidget(form, element, dom) : null;
    }

    /** Runs after the node and all in it have been drawn or patched. It must not edit. */
    void drawn() {}

    final Dom find(String selector) {
        return Objects.requireNonNull(dom.querySelector(selector));
    }

    /** One method hears them all, since each lambda would be a class in the script. */
    final void listen(Dom target, String... types) {
        EventListener<Gesture> listener = event -> {
            if (!form.ignoresEvents()) {
                handle(event.getType(), event);
            }
        };
        for (String type : types) {
            target.addEventListener(type, listener);
        }
    }

    abstract void handle(String type, Gesture event);
}
