package dev.isoform.client;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/**
 * The smaller build of this script, which the server's pages link when a form needs no more. If an element gets a plan
 * that does need more, as after a deployment, the full script takes it over.
 */
final class LeanScript {
    private LeanScript() {}

    /** The build makes this true in the lean script. */
    static boolean isRunning() {
        return false;
    }

    /** What the build has each method throw that it leaves out. */
    static RuntimeException missing() {
        return new IllegalStateException("this needs the full isoform.js");
    }

    /** Loads the full script, which then runs the element afresh with these values. */
    @JSBody(
            params = {"host", "address", "values"},
            script = """
            document.head.append(Object.assign(document.createElement('script'), {
              type: 'module', src: address, onload: function() { host.constructor.renew(host, values); }
            }));""")
    static native void giveWay(Dom host, String address, JSObject values);
}
