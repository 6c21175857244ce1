package dev.isoform.client;

import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.util.Map;
import org.teavm.jso.JSBody;

/** Gets the first values of a form that the server has not written into the page. */
final class Prefill {
    /** In {@code data-start}, says that nobody has typed the values, so that a draft comes before them. */
    static final String UNTYPED = "prefilled";

    private Prefill() {}

    /** Adds them to {@code start}, and goes on. If the request fails, the form starts empty. */
    static void load(Routes routes, Map<String, Object> plan, Map<String, Object> start, Runnable then) {
        Object paths = plan.get("prefill");
        if (paths == null || routes.src.isEmpty()) {
            then.run();
        } else {
            ask(routes, paths, start, then);
        }
    }

    private static void ask(Routes routes, Object paths, Map<String, Object> start, Runnable then) {
        routes.ask("/prefill", "", Values.map(Js.parse(inAddress(Json.write(paths)))), reply -> {
            start.put("values", reply.body.get("data"));
            start.put(UNTYPED, true);
            then.run();
        });
    }

    /** The rest of the page's address is not this server's to know. */
    @JSBody(params = "paths", script = """
            var values = {};
            JSON.parse(paths).forEach(function(path) { values[path] = new URLSearchParams(location.search).getAll(path); });
            return JSON.stringify(values);""")
    private static native String inAddress(String paths);
}
