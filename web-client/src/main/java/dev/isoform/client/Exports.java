package dev.isoform.client;

import dev.isoform.internal.plan.Blueprint;
import dev.isoform.internal.state.EvaluationInput;
import dev.isoform.internal.state.Results;
import dev.isoform.internal.state.State;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;

/** What the module isoform.js exports. isoform.d.ts declares it. */
public final class Exports {
    private static @Nullable String lastJson;
    private static @Nullable Blueprint lastPlan;

    private Exports() {}

    /** Defines {@code <iso-form>}. The build ends the script with a call to it, which gives the script's address. */
    @JSExport
    public static void define(String scriptAddress) {
        Styles.script = scriptAddress;
        ElementApi.define(FormElement::new, LeanScript.isRunning());
    }

    /** The verdict on some data as JSON text, with nothing drawn. Each argument is JSON text or an object. */
    @JSExport
    public static String verdict(JSObject plan, JSObject data, JSObject options) {
        String json = Js.json(plan);
        if (lastPlan == null || !json.equals(lastJson)) {
            lastPlan = FunctionModules.readPlan(Json.parse(json));
            lastJson = json;
        }
        Map<String, Object> settings = Js.map(options);
        EvaluationInput given =
                new EvaluationInput(settings.get("today") instanceof String today ? today : Js.today(lastPlan.zone));
        given.values = Js.map(data);
        given.typed = Values.flag(settings.get("typed"));
        given.stored = settings.get("stored") == null ? null : Values.map(settings.get("stored"));
        State state = State.evaluate(lastPlan, given);
        Map<String, Object> verdict = verdictOf(state);
        verdict.put("ignored", Results.ignored(state));
        return Json.write(verdict);
    }

    static Map<String, Object> verdictOf(State state) {
        List<Map<String, Object>> errors = Results.errors(state);
        Map<String, Object> verdict = new LinkedHashMap<>();
        verdict.put("valid", errors.isEmpty());
        verdict.put("data", Results.data(state.root, Results.DATA));
        verdict.put("errors", errors);
        return verdict;
    }
}
