package dev.isoform.bind;

import dev.isoform.engine.Input;
import dev.isoform.engine.Isoform;
import dev.isoform.engine.Plan;
import dev.isoform.engine.Rendering;
import dev.isoform.hydrate.Problem;
import dev.isoform.hydrate.Result;
import dev.isoform.hydrate.internal.data.Documents;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Short ways to get a plan, write data and read problems. */
final class Forms {
    private Forms() {}

    static Plan plan(Binder<?> binder) {
        return Isoform.of(binder.definitions()).plan(binder.form().name());
    }

    /** Makes a new object from JSON. */
    static <T> Result<T> submit(Binder<T> binder, String data) {
        return binder.bind(plan(binder).validate(json(data)));
    }

    /** Changes an object with a patch in JSON. */
    static <T> Result<T> patch(Binder<T> binder, T object, String data) {
        return binder.bind(plan(binder).validate(Input.of(json(data)).withStored(binder.stored(object))), object);
    }

    /** Shows an object on a page without scripts, types into some controls, and submits. */
    static <T> Result<T> edit(Binder<T> binder, Plan plan, T object, Map<String, ?> typed) {
        Map<String, Object> posted = posted(plan.html(Rendering.create().withInput(binder.fill(object))));
        posted.putAll(typed);
        return binder.bind(plan.validate(Input.of(posted).asHtmlPost().withStored(binder.stored(object))), object);
    }

    /** What a browser posts from a page that nobody has touched. */
    static Map<String, Object> posted(String html) {
        Map<String, List<String>> all = new LinkedHashMap<>();
        for (Element control : Jsoup.parse(html).select("input[name], textarea[name], select[name]")) {
            if (control.closest("[disabled]") == null) {
                values(control)
                        .forEach(value -> all.computeIfAbsent(control.attr("name"), name -> new ArrayList<>())
                                .add(value));
            }
        }
        Map<String, Object> posted = new LinkedHashMap<>();
        all.forEach((name, values) -> posted.put(name, values.size() == 1 ? values.get(0) : values));
        return posted;
    }

    private static List<String> values(Element control) {
        if (control.is("textarea")) {
            return List.of(control.wholeText().replaceFirst("\\A\n", "").replaceAll("\r\n?|\n", "\r\n"));
        }
        if (control.is("select")) {
            List<String> chosen = control.select("option[selected]").eachAttr("value");
            return chosen.isEmpty() ? List.of(control.select("option").attr("value")) : chosen;
        }
        return control.is("[type=checkbox], [type=radio]") && !control.hasAttr("checked")
                ? List.of()
                : List.of(control.attr("value").replaceAll("[\r\n]", ""));
    }

    /** JSON with single quotes. */
    static Map<String, Object> json(String text) {
        return Values.map(Documents.json(text.replace('\'', '"')));
    }

    /** Each problem as {@code path:rule}. */
    static List<String> faults(List<Problem> problems) {
        return problems.stream()
                .map(problem -> problem.path() + ":" + problem.rule())
                .toList();
    }
}
