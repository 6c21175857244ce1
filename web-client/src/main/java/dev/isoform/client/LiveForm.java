package dev.isoform.client;

import dev.isoform.internal.plan.Blueprint;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.state.Editor;
import dev.isoform.internal.state.ElementState;
import dev.isoform.internal.state.EvaluationInput;
import dev.isoform.internal.state.State;
import dev.isoform.internal.value.Values;
import dev.isoform.internal.view.Page;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A form from its first draw until it is reset or replaced. Every change ends in {@link #refresh}. */
final class LiveForm {
    final FormElement element;
    final Dom host;
    final Routes routes;
    final State state;
    final Editor editor;
    final Page page;
    final Drawing drawing;
    final Draft draft;
    /** Whether the page is that of a draft on the server, which is saved at each change of step. */
    final boolean isServerDraft;

    final Lookups lookups;
    final ServerRules serverRules = new ServerRules(this);
    final FormSender submission;
    final ChosenFiles files = new ChosenFiles(this);

    /** The stored values and the ETag of the record that is being edited; empty for a new one. */
    final Map<String, Object> record = new LinkedHashMap<>();

    private final Scripts scripts = new Scripts();
    final Inputs inputs;

    /** Whether a click is under way, during which nothing may move. Any edit or action ends the wait. */
    boolean frozen;

    /** The control that was last edited. */
    @Nullable
    Dom lastEdited;

    private boolean patching;
    private boolean ended;

    /** @param start what {@code data-start} holds; every key is optional */
    LiveForm(FormElement element, Dom host, Routes routes, Blueprint plan, Map<String, Object> start, String prefix) {
        this.element = element;
        this.host = host;
        this.routes = routes;
        EvaluationInput given = new EvaluationInput(Js.today(plan.zone));
        given.live = true;
        given.typed = true;
        given.values = Values.map(start.get("values"));
        given.draftFiles = Values.list(start.get("files"));
        isServerDraft = start.get("files") != null;
        given.reference = Values.text(start.get("reference"));
        if (start.get("stored") != null) {
            record.put("reference", given.reference);
            given.stored = Values.map(start.get("stored"));
            record.put("stored", given.stored);
            record.put("etag", Values.text(start.get("etag")));
        }
        state = State.evaluate(plan, given);
        editor = new Editor(state, scripts::add);
        page = new Page(editor, prefix);
        page.live = true;
        page.emptied = isServerDraft ? Field.SECRET : 0;
        drawing = new Drawing(this, page);
        draft = new Draft(host, routes, plan);
        lookups = new Lookups(this);
        inputs = new Inputs(this);
        submission = new FormSender(this, Values.text(start.get("key")));
    }

    /** A record as the server sent it, in the shape of {@code data-start}. */
    static Map<String, Object> recordOf(Routes.Reply reply) {
        Map<String, Object> record = new LinkedHashMap<>();
        record.put("stored", Values.map(reply.body.get("data")));
        record.put("etag", Values.text(reply.etag));
        record.put("reference", Values.text(reply.body.get("reference")));
        return record;
    }

    /** Draws the form, or takes over the one that the server wrote with whatever has been typed into it. */
    void show(Map<String, Object> start, @Nullable Dom written) {
        lookups.take(start);
        editor.open();
        page.files = routes.record.isEmpty() ? null : routes.files();
        page.step(Values.integer(start.get("step"), 0));
        page.order = Values.integer(start.get("order"), (int) (Math.random() * Page.ORDERS));
        if (written != null) {
            page.action = written.getAttribute("action");
            page.key = start.get("key") instanceof String key ? key : null;
            page.etag = start.get("etag") instanceof String etag ? etag : null;
        }
        page.titled = !host.hasAttribute("untitled");
        if (!Values.isEmpty(start.get("errors"))) {
            page.reject(Values.list(start.get("errors")));
        }
        if (start.get("action") instanceof String refused) {
            page.act(refused);
        }
        if (start.get("changes") != null) {
            page.outdated(Values.list(start.get("changes")));
        }
        page.takeChanged();
        String focus = page.takeFocus();
        Dom form = drawing.draw(state.root.element, written, host);
        inputs.listen(form);
        lookups.start();
        if (written != null) {
            inputs.catchUp();
        }
        refresh();
        if (host.querySelector(":focus") == null) {
            focus(focus);
        }
    }

    /** Whether another plan goes on with these answers, perhaps in another language or theme. */
    boolean shows(Routes others, Blueprint plan) {
        return !submission.done && state.plan.name.equals(plan.name) && routes.record.equals(others.record);
    }

    /** Stops it from drawing, so that a late reply cannot disturb the form that has taken its place. */
    void end() {
        ended = true;
    }

    /** Whether events are its own doing, or no longer its concern. */
    boolean ignoresEvents() {
        return patching || ended;
    }

    /** Takes in what a script or the browser wrote into the controls without an event. */
    void catchUp() {
        if (!ignoresEvents()) {
            inputs.catchUp();
        }
    }

    /** Changes the fields that the values name. */
    void assign(Map<String, Object> values) {
        if (!values.isEmpty()) {
            SecondPress.forget();
            catchUp();
            new ValueSetter(this).apply(values);
            refresh();
            draft.save(this);
        }
    }

    /** Shows every error, and gives the verdict. */
    Map<String, Object> validate() {
        check("submit");
        return Exports.verdictOf(state);
    }

    /** Does what a button asks, once the server has said what the answers so far lead to. */
    void act(String action) {
        if (submission.done) {
            return;
        }
        frozen = false;
        catchUp();
        lookups.retry();
        lookups.whenSettled(() -> {
            if (!ignoresEvents() && check(action)) {
                submission.send();
            }
        });
    }

    /** Does what a button in the notice of a failure asks. */
    void remedy(String action) {
        routes.guest |= action.equals(Failures.AS_GUEST);
        boolean sends = page.failure != null && !page.failure.lookup;
        page.fail(null);
        act(sends ? "submit" : "refresh");
    }

    private boolean check(String action) {
        frozen = false;
        catchUp();
        editor.setToday(Js.today(state.plan.zone));
        files.follow();
        boolean send = page.act(action);
        refresh();
        if (!send) {
            draft.save(this);
        }
        return send;
    }

    /** Patches what has changed, moves the focus, and starts the requests and scripts that the change calls for. */
    void refresh() {
        if (frozen || ignoresEvents()) {
            return;
        }
        patching = true;
        files.follow();
        for (ElementState changed : page.takeChanged()) {
            drawing.redraw(changed);
            lookups.notice(changed);
        }
        patching = false;
        focus(page.takeFocus());
        lookups.settle();
        scripts.run(this);
    }

    void focus(@Nullable String id) {
        Dom target = id == null || id.isEmpty() ? null : Js.byId(host, id);
        if (target != null) {
            target.focus();
        }
    }
}
