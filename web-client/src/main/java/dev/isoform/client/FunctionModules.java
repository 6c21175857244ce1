package dev.isoform.client;

import dev.isoform.internal.expr.FunctionCaller;
import dev.isoform.internal.plan.Blueprint;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.TimerHandler;

/**
 * The modules that isoform-maven-plugin has made of an application's functions. Each adds itself to the global object
 * {@code isoformFunctions} under its id. Java objects cannot cross between modules, so values travel as JSON.
 */
final class FunctionModules implements FunctionCaller {
    /** The id of each function's module. */
    private final Map<String, Object> ids;

    private FunctionModules(Map<String, Object> ids) {
        this.ids = ids;
    }

    /** Reads a plan whose functions are in the modules that it names. */
    static Blueprint readPlan(@Nullable Object json) {
        return Blueprint.read(
                json, new FunctionModules(Values.map(Values.map(json).get("functions"))));
    }

    /** Loads the modules that a plan needs, and then does one of two things. */
    static void load(Routes routes, Blueprint plan, TimerHandler loaded, TimerHandler failed) {
        if (plan.functions instanceof FunctionModules modules) {
            load(routes.src, new ArrayList<>(modules.ids.values()), loaded, failed);
        }
    }

    private static void load(String src, List<Object> ids, TimerHandler loaded, TimerHandler failed) {
        if (ids.isEmpty()) {
            loaded.onTimer();
            return;
        }
        String id = Values.text(ids.remove(0));
        loadOnce(
                id,
                Styles.besideScript("isoform-functions.js?v=" + id, src),
                () -> load(src, ids, loaded, failed),
                failed);
    }

    @JSBody(
            params = {"id", "address", "loaded", "failed"},
            script = """
            function isLoaded() { return (window.isoformFunctions || {})[id]; }
            function goOn() { (isLoaded() ? loaded : failed)(); }
            isLoaded() ? loaded() : document.head.append(
              Object.assign(document.createElement('script'), {type: 'module', src: address, onload: goOn, onerror: goOn}));""")
    private static native void loadOnce(String id, String address, TimerHandler loaded, TimerHandler failed);

    @Override
    public @Nullable Object call(String name, List<@Nullable Object> arguments) {
        return Json.parse(call(Values.text(ids.get(name)), name, Json.write(arguments)));
    }

    @JSBody(
            params = {"id", "name", "json"},
            script = """
            var call = (globalThis.isoformFunctions || {})[id];
            if (!call) throw new Error('iso-form: first import isoform-functions.js?v=' + id);
            return call(name, json);""")
    private static native String call(String id, String name, String json);
}
