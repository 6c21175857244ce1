package dev.isoform.client;

import dev.isoform.internal.plan.Field;
import dev.isoform.internal.state.ElementState;
import dev.isoform.internal.value.Values;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/**
 * A text input that filters a list, after the ARIA pattern "editable combobox with list autocomplete". It chooses in the
 * select before it, which is out of sight and still has the answer.
 */
final class Combobox extends Enhancement {
    private final Dom input = find("[role=combobox]");
    private final Dom select = find("select");
    private final boolean multiple = field.field.rules.multiple();
    private final boolean remote = field.field.is(Field.REMOTE);
    private boolean open;

    /** What has been typed since the last choice, if anything. */
    private @Nullable String typed;

    /** The place among the matching options that the arrow keys have reached, or -1. */
    private int active = -1;

    Combobox(LiveForm form, ElementState element, Dom dom) {
        super(form, element, dom);
        listen(select, "focus");
        listen(input, "input", "keydown", "blur");
        listen(find(".iso-combobox"), "mousedown", "click");
    }

    @Override
    void handle(String type, Gesture event) {
        if (type.equals("focus")) {
            input.focus();
        } else if (type.equals("input")) {
            search(input.getValue());
            show(true, -1);
        } else if (type.equals("keydown")) {
            key(event);
        } else if (type.equals("blur")) {
            leave();
        } else if (type.equals("click")) {
            click(event);
        } else if (event.getControl() != input) {
            // The input keeps the focus while its list or a chip is pressed.
            event.preventDefault();
        }
    }

    private void click(Gesture event) {
        Dom target = event.getControl();
        if (input.hasAttribute("disabled")) {
            return;
        }
        input.focus();
        if (target.matches("[data-value]:not([aria-disabled])")) {
            choose(target);
        } else if (target.closest(".iso-popup") == null) {
            if (typed == null) {
                selectText(input);
            }
            show(!open || target == input, active);
        }
    }

    private void key(Gesture event) {
        String key = Inputs.isComposing(event) ? "" : Values.text(event.getKey());
        Dom.Several matches = matches();
        int count = matches.getLength();
        int current = current(matches);
        boolean down = key.equals("ArrowDown");
        if (down || key.equals("ArrowUp")) {
            show(true, down ? (current + 1 < count ? current + 1 : 0) : (current > 0 ? current : count) - 1);
        } else if (open && key.equals("Enter")) {
            if (current >= 0) {
                choose(matches.get(current));
            } else if (Values.isEmpty(typed)) {
                settle();
            }
        } else if (open && key.equals("Escape")) {
            close();
        } else {
            Dom.Several chips = dom.querySelectorAll(".iso-chip button");
            if (key.equals("Backspace") && !event.isRepeat() && input.getValue().isEmpty() && chips.getLength() > 0) {
                choose(chips.get(chips.getLength() - 1));
            }
            return;
        }
        event.preventDefault();
    }

    private void leave() {
        if (!Inputs.isStillActive(input)) {
            settle();
            form.inputs.leave(element, select.getName());
        }
    }

    /** Emptied text clears the choice, and text that means one option chooses it. */
    private void settle() {
        Dom.Several matches = matches();
        String text = typed;
        for (int i = 0; text != null && !text.isEmpty() && i < matches.getLength(); i++) {
            Dom option = matches.get(i);
            if (option.matches("[aria-selected=false]")
                    && (matches.getLength() == 1
                            || fold(option.getTextContent()).equals(fold(text)))) {
                choose(option);
                break;
            }
        }
        if (!multiple && "".equals(text)) {
            select.setValue("");
            form.inputs.edit(select);
        }
        close();
    }

    /** Chooses an option, or with several takes back one that is chosen. */
    private void choose(Dom source) {
        Dom.Several options = select.querySelectorAll("option");
        for (int i = 0; i < options.getLength(); i++) {
            Dom option = options.get(i);
            if (option.getValue().equals(Values.text(source.getAttribute("data-value")))) {
                option.setSelected(!multiple || !option.isSelected());
            }
        }
        form.inputs.edit(select);
        if (!multiple || typed != null) {
            close();
        }
    }

    private void close() {
        if (typed != null) {
            search(null);
        }
        show(false, -1);
    }

    private void search(@Nullable String text) {
        typed = text;
        if (remote) {
            form.lookups.search(field, Values.text(text));
        }
    }

    private void show(boolean list, int option) {
        open = list;
        active = option;
        drawn();
    }

    private Dom.Several matches() {
        return dom.querySelectorAll("[role=option]:not([hidden],[aria-disabled])");
    }

    /** The option that Enter chooses: the one that the arrows have reached, else the best match for the text, or -1. */
    private int current(Dom.Several matches) {
        int last = matches.getLength() - 1;
        if (active >= 0 || Values.isEmpty(typed)) {
            return Math.min(active, last);
        }
        for (int i = 0; i <= last; i++) {
            if (fold(matches.get(i).getTextContent()).startsWith(fold(Values.text(typed)))) {
                return i;
            }
        }
        return Math.min(0, last);
    }

    @Override
    void drawn() {
        // The server's matches are shown as they are, since it may know an option by other words than its label.
        boolean waiting = remote && form.lookups.isWaiting(field);
        String wanted = fold(Values.text(typed));
        String chosen = "";
        Dom.Several options = dom.querySelectorAll("[role=option]");
        for (int i = 0; i < options.getLength(); i++) {
            Dom option = options.get(i);
            boolean selected = option.matches("[aria-selected=true]");
            chosen = selected && !multiple ? option.getTextContent() : chosen;
            boolean filtered = !wanted.isEmpty() && (!remote || waiting || selected);
            option.toggleAttribute(
                    "hidden", filtered && fold(option.getTextContent()).indexOf(wanted) < 0);
            option.removeAttribute("data-active");
        }
        if (typed == null && !chosen.equals(input.getValue())) {
            input.setValue(chosen);
        }
        Dom.Several matches = matches();
        int current = current(matches);
        input.setAttribute("aria-expanded", open ? "true" : "false");
        input.removeAttribute("aria-activedescendant");
        if (current >= 0) {
            input.setAttribute("aria-activedescendant", matches.get(current).getId());
            activate(matches.get(current));
        }
        Dom status = find(".iso-matches");
        String news = Values.text(status.getAttribute(matches.getLength() > 0 || waiting ? "data-more" : "data-none"));
        if (!news.equals(status.getTextContent())) {
            status.setTextContent(news);
        }
    }

    /** Without case and accents. */
    @JSBody(params = "text", script = """
            return text.normalize('NFD').trim().toLowerCase().replace(/[\\u0300-\\u036f\\u0142\\xf8\\u0111\\u0131]/g, function(mark) {
              return 'lodi'['\\u0142\\xf8\\u0111\\u0131'.indexOf(mark)] || '';
            });""")
    private static native String fold(String text);

    @JSBody(params = "option", script = "option.dataset.active = ''; option.scrollIntoView({block: 'nearest'});")
    private static native void activate(Dom option);

    @JSBody(params = "input", script = "input.select();")
    private static native void selectText(Dom input);
}
