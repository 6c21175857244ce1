package dev.isoform.client;

import dev.isoform.internal.state.ElementState;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** A ranking's buttons and dragging. A drag presses the buttons of the option that it holds, one neighbour at a time. */
final class RankingList extends Enhancement {
    private @Nullable Dom held;

    /** How far below the middle of its option the pointer took hold. */
    private int grip;

    RankingList(LiveForm form, ElementState element, Dom dom) {
        super(form, element, dom);
        listen(dom, "click", "pointerdown", "pointermove", "lostpointercapture");
    }

    @Override
    void handle(String type, Gesture event) {
        Dom target = event.getControl().closest(".iso-movable li,button");
        if (type.equals("pointermove")) {
            drag(event.getClientY() - grip);
        } else if (type.equals("lostpointercapture") || target == null) {
            hold(null, 0);
        } else if (type.equals("click")) {
            if (target.matches("button")) {
                event.preventDefault();
                press(target);
            }
        } else if (target.matches("li") && Pointer.capture(event, dom)) {
            grip = event.getClientY() - middle(target);
            hold(target, 0);
        }
    }

    private void press(Dom button) {
        form.page.act(button.getValue());
        form.inputs.changed(field);
    }

    /** The list is patched in place, so after a move the held option is in its neighbour's node. */
    private void drag(int y) {
        Dom option = held;
        hold(null, 0);
        while (option != null) {
            int offset = y - middle(option);
            Dom neighbour = offset < 0 ? option.getPreviousElementSibling() : option.getNextElementSibling();
            Dom button = option.querySelector(offset < 0 ? "button" : "button+button");
            if (neighbour == null || button == null || Math.abs(offset) <= Math.abs(y - middle(neighbour))) {
                hold(option, neighbour == null ? 0 : offset);
                return;
            }
            press(button);
            option = neighbour;
        }
    }

    private void hold(@Nullable Dom option, int offset) {
        if (held != null) {
            lift(held, false, 0);
        }
        held = option;
        if (option != null) {
            lift(option, true, offset);
        }
    }

    @JSBody(params = "option", script = "var box = option.getBoundingClientRect(); return box.y + box.height / 2 | 0;")
    private static native int middle(Dom option);

    @JSBody(
            params = {"option", "held", "offset"},
            script =
                    "option.toggleAttribute('data-held', !!held); option.style.translate = held ? '0 ' + offset + 'px' : '';")
    private static native void lift(Dom option, boolean held, int offset);
}
