package dev.isoform.e2e.proof;

import dev.isoform.engine.Input;
import dev.isoform.engine.Rendering;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.plan.Blueprint;
import dev.isoform.internal.state.Editor;
import dev.isoform.internal.state.EvaluationInput;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.Mode;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.state.Results;
import dev.isoform.internal.state.State;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import dev.isoform.submit.Desk;
import dev.isoform.submit.Post;
import dev.isoform.submit.SubmissionView;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** The ways in which a caller sends a new answer for one field of a stored record. */
enum Channel {
    API {
        @Override
        Post post(Desk desk, SubmissionView record, String path, Object answer) {
            return Post.of(Collections.singletonMap(path, answer));
        }
    },

    /** Posts all that the controls of the server's HTML hold, as a browser without scripts does. */
    PAGE {
        @Override
        Post post(Desk desk, SubmissionView record, String path, Object answer) {
            Map<String, List<Object>> values = new LinkedHashMap<>();
            boolean editable = false;
            for (Element control : Jsoup.parse(page(desk, record)).select("input[name], select[name]")) {
                if (control.closest("[disabled]") != null
                        || control.attr("type").equals("file")) {
                    continue;
                }
                editable |= control.attr("name").equals(path) && !control.hasAttr("readonly");
                Element chosen = control.nameIs("select") ? chosenOption(control) : control;
                boolean ticks = List.of("checkbox", "radio").contains(control.attr("type"));
                if (chosen != null && (!ticks || control.hasAttr("checked"))) {
                    values.computeIfAbsent(control.attr("name"), name -> new ArrayList<>())
                            .add(chosen.val());
                }
            }
            Map<String, Object> data = new LinkedHashMap<>();
            values.forEach((name, all) -> data.put(name, all.size() == 1 ? all.get(0) : all));
            if (editable && Boolean.FALSE.equals(answer)) {
                data.remove(path);
            } else if (editable) {
                data.put(path, answer == null ? "" : answer instanceof List ? answer : answer.toString());
            }
            return Post.of(data).fromPage();
        }
    },

    /** Edits a live state of the caller's plan, and posts it as the element does. */
    SCRIPT {
        @Override
        Post post(Desk desk, SubmissionView record, String path, Object answer) {
            EvaluationInput given = new EvaluationInput(Corpus.TODAY);
            given.stored = Values.map(JavaValues.in(record.data()));
            given.typed = true;
            given.live = true;
            Editor editor = new Editor(
                    State.evaluate(Blueprint.read(Json.parse(record.plan().json())), given), (script, source) -> {});
            editor.open();
            settle(desk, record, editor);
            FieldState field = editor.state.field(path);
            if (field != null && field.mode() == Mode.EDITABLE) {
                editor.edit(field, JavaValues.in(answer));
                settle(desk, record, editor);
            }
            return posted(editor.state);
        }
    };

    abstract Post post(Desk desk, SubmissionView record, String path, Object answer);

    static String page(Desk desk, SubmissionView record) {
        Input stored = desk.input(Post.of(Map.of()), record);
        return record.plan().html(Rendering.create().withInput(stored).withRecord(record.id()));
    }

    private static Element chosenOption(Element select) {
        Element selected = select.selectFirst("option[selected]");
        return selected == null ? select.selectFirst("option") : selected;
    }

    /** Asks the server what the element asks it: the remote lists, and the outcomes that rest on concealed values. */
    private static void settle(Desk desk, SubmissionView record, Editor editor) {
        for (FieldState field : editor.state.fields()) {
            if (field.wantsOptions()) {
                record.plan()
                        .options(field.path(), "", desk.input(posted(editor.state), record))
                        .ifPresent(list -> editor.offer(field, JavaValues.in(list.get("options"))));
            }
        }
        editor.follow();
        Object outcomes =
                record.plan().settle(desk.input(posted(editor.state), record)).get("outcomes");
        editor.settle(Values.map(JavaValues.in(outcomes)));
    }

    private static Post posted(State state) {
        Map<String, Object> data = Results.data(state.root, Results.POST);
        data.put(Paths.VERSION, state.plan.version);
        return Post.of(Values.map(JavaValues.out(data)));
    }
}
