package dev.isoform.client;

import dev.isoform.internal.plan.Field;
import dev.isoform.internal.plan.Node;
import dev.isoform.internal.state.ElementState;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.TimerHandler;
import org.teavm.jso.browser.Window;

/**
 * What a form asks the server while it is being filled in: options, outcomes and the captcha.
 * Replies can come in any order, so each is used only if its question still stands.
 */
final class Lookups {
    /** How long typing must pause before it causes a request. */
    private static final int PAUSE_MILLIS = 150;

    /** The standing question about one remote list. */
    private static final class Query {
        String search = "";

        /** The parameters and the search that were last asked for; empty if that must be asked again. */
        String asked = "";

        int timer;
    }

    /** The token of the question on show. */
    @Nullable
    String captchaToken;

    private final LiveForm form;
    private final Map<FieldState, Query> queries = new LinkedHashMap<>();
    private int settleTimer;

    /** Whether a request has failed, and has not been made again. */
    private boolean failed;

    /** Counts the changes that called for outcomes, and how many of them have been answered. */
    private int unsettled;

    private int settled;
    private @Nullable TimerHandler afterSettling;

    Lookups(LiveForm form) {
        this.form = form;
    }

    /** Takes the answers that came with a page which the server wrote. */
    void take(Map<String, Object> start) {
        if (start.get("outcomes") != null) {
            form.editor.settle(Values.map(start.get("outcomes")));
        }
        for (Map.Entry<String, Object> entry : Values.map(start.get("options")).entrySet()) {
            FieldState field = form.state.field(entry.getKey());
            if (field != null) {
                offer(field, "", entry.getValue());
            }
        }
        showCaptcha(Values.map(start.get("captcha")));
    }

    /** Asks what the form needs from the outset. */
    void start() {
        if (captchaToken == null) {
            renewCaptcha();
        }
        notice(form.state.root.element, true);
    }

    /** Asks again for whatever has failed to come. */
    void retry() {
        if (failed) {
            failed = false;
            start();
            if (unsettled > 0) {
                requestOutcomes(++unsettled);
            }
        }
    }

    /** Returns whether a request was answered. If not, the page says so until another one is. */
    boolean accept(Routes.Reply reply) {
        if (!reply.isOk()) {
            failed = true;
            Failures.show(form, reply, true);
            form.refresh();
            Js.emit(form.host, "error", Js.of(reply.toProblem()));
        } else if (form.page.failure != null && form.page.failure.lookup) {
            form.page.fail(null);
        }
        return reply.isOk();
    }

    /** Fetches the list of an element that has been drawn again, if it depends on something that has changed. */
    void notice(ElementState element) {
        // A repeat may have new rows.
        notice(element, element.field != null);
    }

    private void notice(ElementState element, boolean deep) {
        fetchIfWanted(element);
        if (deep) {
            for (ElementState child : element.children()) {
                notice(child, true);
            }
        }
    }

    /** Fetches a list that is missing, also after a request for it has failed. */
    void fetchIfWanted(ElementState element) {
        FieldState field = element.field;
        if (field != null && field.field.is(Field.REMOTE) && field.wantsOptions() && element.shown()) {
            fetchOptions(field, 0);
        }
    }

    void search(FieldState field, String text) {
        query(field).search = text;
        form.page.search(field, text, false);
        fetchOptions(field, PAUSE_MILLIS);
    }

    /** Whether the options that a field shows are about to be replaced. */
    boolean isWaiting(FieldState field) {
        return !query(field).asked.isEmpty();
    }

    private Query query(FieldState field) {
        Query query = queries.get(field);
        if (query == null) {
            query = new Query();
            queries.put(field, query);
        }
        return query;
    }

    private void fetchOptions(FieldState field, int delay) {
        Query query = query(field);
        String question = Json.write(field.parameters()) + query.search;
        if (question.equals(query.asked) || form.routes.src.isEmpty()) {
            return;
        }
        query.asked = question;
        Window.clearTimeout(query.timer);
        query.timer = Window.setTimeout(() -> requestOptions(field, query), delay);
    }

    private void requestOptions(FieldState field, Query query) {
        int timer = query.timer;
        String parameters = Json.write(field.parameters());
        String route = "/options/" + Routes.encode(field.path());
        form.routes.ask(route, Routes.parameter("q", query.search), data(), reply -> {
            if (timer != query.timer || form.ignoresEvents()) {
                return;
            }
            query.asked = "";
            if (accept(reply) && parameters.equals(Json.write(field.parameters()))) {
                offer(field, query.search, reply.body);
                form.editor.follow();
                form.refresh();
            }
        });
    }

    /** @param answer the route's reply, or only its list */
    private void offer(FieldState field, String search, @Nullable Object answer) {
        Map<String, Object> reply = Values.map(answer);
        form.editor.offer(field, answer instanceof Map ? reply.get("options") : answer);
        form.page.search(field, search, Values.flag(reply.get("more")));
    }

    /** Asks for the outcomes of whatever reads concealed values, if something that they depend on has changed. */
    void settle() {
        if (form.editor.takeUnsettled() && !form.routes.src.isEmpty()) {
            int change = ++unsettled;
            Window.clearTimeout(settleTimer);
            settleTimer = Window.setTimeout(() -> requestOutcomes(change), change == 1 ? 0 : PAUSE_MILLIS);
        }
    }

    /** Without an answer the form goes on with the last outcomes: the server will check them when it is sent. */
    private void requestOutcomes(int change) {
        form.routes.ask("/state", "", data(), reply -> {
            if (change != unsettled || form.ignoresEvents()) {
                return;
            }
            settled = change;
            if (reply.body.containsKey("outdated")) {
                form.element.update();
            }
            if (accept(reply)) {
                form.editor.settle(Values.map(reply.body.get("outcomes")));
                form.editor.follow();
                form.refresh();
            }
            TimerHandler action = afterSettling;
            afterSettling = null;
            if (action != null) {
                whenSettled(action);
            }
        });
    }

    void whenSettled(TimerHandler action) {
        if (settled == unsettled) {
            action.onTimer();
        } else {
            afterSettling = action;
        }
    }

    void renewCaptcha() {
        if (form.routes.record.isEmpty() && !form.routes.src.isEmpty() && asksCaptcha(form.state.plan.root)) {
            captchaToken = null;
            form.routes.get("/captcha", "", reply -> {
                if (accept(reply)) {
                    showCaptcha(reply.body);
                    form.refresh();
                }
            });
        }
    }

    private static boolean asksCaptcha(Node node) {
        boolean found = node.kind.equals(Node.CAPTCHA);
        for (Node child : node.children) {
            found = found || asksCaptcha(child);
        }
        return found;
    }

    private void showCaptcha(Map<String, Object> challenge) {
        if (challenge.get("token") instanceof String token) {
            captchaToken = token;
            form.page.captchaAnswer = challenge.get("answer") instanceof String answer ? answer : null;
            form.page.captcha(token, Values.text(challenge.get("question")));
        }
    }

    private Map<String, Object> data() {
        return FormSender.data(form);
    }
}
