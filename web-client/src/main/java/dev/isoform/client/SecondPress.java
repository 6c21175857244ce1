package dev.isoform.client;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSProperty;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.Event;

/**
 * Keeps the second half of a double click, a double tap or a doubled Enter from reaching whatever the first half has
 * brought under the pointer or into focus.
 *
 * <p>A press is such a second half if it comes within half a second, at the same place, with nothing typed in between.
 * A program's {@code click()} has no place, and always counts. The place is covered by an element, and not only
 * ignored, so that the host's page below is safe too and a test driver waits until its target can be clicked.
 */
final class SecondPress {
    private static final int WAIT_MILLIS = 500;

    /** What can move or go when it is pressed. */
    private static final String ACTIONS =
            "button:not([type=button]),.iso-remedies *,[type=submit],[type=image],[type=reset],[href^='#']";

    /** A click or a key. */
    interface Press extends Event {
        @JSProperty("target")
        Dom getControl();

        /** The system's count of clicks in a row; 0 for a key or a program. */
        @JSProperty
        int getDetail();

        @JSProperty
        @Nullable
        String getKey();

        @JSProperty
        boolean isRepeat();
    }

    private static @Nullable Dom cover;
    private static int timer;

    /** Whether the last click was on an action. The system's double click may be slower than the wait. */
    private static boolean clicked;

    /** What the last Enter or Space was pressed on, and where its action has left the focus. */
    private static @Nullable Dom pressed;

    private static @Nullable Dom landed;

    private SecondPress() {}

    /** Returns whether the click counts. */
    static boolean click(Press click, Dom host) {
        if (click.getDetail() == 0) {
            return true;
        }
        boolean second = clicked && click.getDetail() == 2;
        Dom action = click.getControl().closest(ACTIONS);
        forget();
        clicked = action != null;
        if (second) {
            click.preventDefault();
        } else if (action != null) {
            cover = cover(host, click);
            timer = Window.setTimeout(SecondPress::forget, WAIT_MILLIS);
            Window.setTimeout(
                    () -> {
                        // Each click on an Add button that has stayed in its place asks for another row.
                        if (action.matches("[value^='add:']") && isAt(action, click)) {
                            clicked = false;
                            forget();
                        }
                    },
                    0);
        }
        return !second;
    }

    static void key(Press press) {
        Dom control = press.getControl();
        boolean enter = "Enter".equals(press.getKey());
        boolean activates = enter || " ".equals(press.getKey());
        if ((activates && control == landed) || (enter && press.isRepeat() && !control.matches("textarea"))) {
            press.preventDefault();
        } else {
            forget();
            pressed = activates ? control : null;
        }
    }

    /** Notes where an action has left the focus, if a key asked for it. A row may be moved again at once. */
    static void acted(Dom host) {
        Dom focused = host.querySelector(":focus");
        if (pressed != null && !(focused == pressed && pressed.matches("[value^='up:'],[value^='down:']"))) {
            forget();
            landed = focused;
            timer = Window.setTimeout(SecondPress::forget, WAIT_MILLIS);
        }
    }

    /** Lets the next press count, wherever it is. */
    static void forget() {
        Window.clearTimeout(timer);
        pressed = null;
        landed = null;
        if (cover != null) {
            cover.remove();
            cover = null;
        }
    }

    /** It is beside the host, whose content may be replaced, and is measured, since a transform above would shift it. */
    @JSBody(
            params = {"host", "click"},
            script = """
            var cover = document.createElement('iso-cover');
            cover.style.cssText = 'position:fixed;z-index:99999;left:0;top:0;margin:0;padding:20px';
            cover.onmousedown = cover.onclick = function(event) { event.stopPropagation(); return false; };
            host.after(cover);
            var box = cover.getBoundingClientRect();
            cover.style.left = click.x - box.x - 20 + 'px';
            cover.style.top = click.y - box.y - 20 + 'px';
            return cover;""")
    private static native Dom cover(Dom host, Press click);

    @JSBody(
            params = {"button", "click"},
            script = "return button.getRootNode().elementsFromPoint(click.x, click.y).includes(button);")
    private static native boolean isAt(Dom button, Press click);
}
