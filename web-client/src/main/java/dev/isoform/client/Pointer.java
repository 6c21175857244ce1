package dev.isoform.client;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.TimerHandler;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.EventListener;

/** Whether a mouse button is down anywhere on the page. A tap counts too, since it ends in mouse events. */
final class Pointer {
    private static boolean watching;
    private static boolean down;
    private static @Nullable TimerHandler waiting;

    private Pointer() {}

    static void watch() {
        if (watching) {
            return;
        }
        watching = true;
        EventListener<Event> listener = Pointer::follow;
        // A menu or a drag swallows the mouseup, so the last three tell of the release as well.
        for (String type : new String[] {"mousedown", "mouseup", "keydown", "dragend", "contextmenu"}) {
            Window.current().addEventListener(type, listener, true);
        }
    }

    private static void follow(Event event) {
        down = event.getType().equals("mousedown");
        if (waiting != null) {
            Window.setTimeout(waiting, 0);
            waiting = null;
        }
    }

    /** Sends the rest of a drag to one element, and returns true, if the main button or a first finger has begun it. */
    @JSBody(
            params = {"press", "target"},
            script = "return press.isPrimary && !press.button && !target.setPointerCapture(press.pointerId);")
    static native boolean capture(Event press, Dom target);

    static boolean isDown() {
        return down;
    }

    /** Runs an action once the button is up and its click has been handled. */
    static void afterClick(TimerHandler action) {
        waiting = action;
    }
}
