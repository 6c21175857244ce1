package dev.isoform.client;

import dev.isoform.internal.plan.Blueprint;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.state.Results;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.ajax.XMLHttpRequest;

/** One {@code <iso-form>}: its attributes, what it loads before it is live, and what a page can ask of it. */
final class FormElement implements ElementApi {
    private static final String START = "data-start";

    /** How many id prefixes have been handed out. */
    private static int forms;

    private final Dom host;
    private @Nullable JSObject plan;
    private @Nullable LiveForm live;

    /** The values that the page set before the form was live. */
    private Map<String, Object> early = new LinkedHashMap<>();

    /** Whether what is drawn, or being loaded, no longer matches the attributes. */
    private boolean stale = true;

    /** The routes of the latest load. A reply that came by any other is dropped. */
    private @Nullable Routes loading;

    FormElement(Dom host) {
        this.host = host;
    }

    /** A form that is taken out and put back is as it was, so there is nothing to do when it is disconnected. */
    @Override
    public void connectedCallback() {
        Js.soon(this::load);
    }

    @Override
    public void attributeChangedCallback(String name, @Nullable String before, @Nullable String now) {
        // Every request reads the token anew, so a fresh one need not disturb a form that is being filled in.
        if (Objects.equals(before, now)) {
            return;
        }
        LiveForm form = live;
        boolean drafts = form != null && name.equals("token") && host.hasAttribute("draft");
        if (form != null && drafts && !Values.isEmpty(before) && Values.isEmpty(now)) {
            signOut(form);
        } else if (form == null || stale || loading != null || !name.equals("token")) {
            reload();
        } else if (drafts && !form.routes.src.isEmpty()) {
            form.routes.get("", "", reply -> follow(form.routes, reply.subject));
        }
    }

    /** A new token may be the same person's, a guest's first, or someone else's. */
    private void follow(Routes routes, @Nullable String subject) {
        LiveForm form = live;
        if (form == null || form.routes != routes || subject == null || subject.equals(routes.subject)) {
            return;
        }
        if (!routes.subject.equals(Draft.GUEST)) {
            signOut(form);
            return;
        }
        routes.subject = subject;
        Map<String, Object> draft = form.draft.load(form.record.get("etag"));
        if (form.lastEdited != null) {
            form.draft.save(form);
        } else if (!draft.isEmpty()) {
            form.submission.done = true;
            reload();
        }
    }

    /** Ends the draft, and starts again without the answers. */
    private void signOut(LiveForm form) {
        form.draft.clear();
        form.end();
        form.submission.done = true;
        reload();
    }

    @Override
    public @Nullable JSObject getPlan() {
        return plan;
    }

    @Override
    public void setPlan(JSObject given) {
        if (given != plan) {
            plan = given;
            reload();
        }
    }

    @Override
    public JSObject getValues() {
        if (live == null) {
            return Js.of(early);
        }
        live.catchUp();
        return Js.of(Results.data(live.state.root, Results.DATA));
    }

    @Override
    public void setValues(JSObject values) {
        if (live == null || stale || loading != null) {
            early.putAll(Js.map(values));
        } else {
            live.assign(Js.map(values));
        }
    }

    @Override
    public @Nullable JSObject validate() {
        return live == null ? null : Js.of(live.validate());
    }

    @Override
    public void reset() {
        early = new LinkedHashMap<>();
        if (live != null) {
            live.draft.clear();
            restart(live, live.record);
        }
    }

    @Override
    public void submit() {
        if (live != null) {
            live.act("submit");
        }
    }

    /** Draws a form afresh, with a record or none, and keeps the focus where it was. */
    LiveForm restart(LiveForm before, Map<String, Object> record) {
        Dom focused = host.querySelector(":focus");
        before.end();
        LiveForm form = new LiveForm(this, host, before.routes, before.state.plan, record, before.page.prefix);
        live = form;
        form.show(record, null);
        form.focus(focused == null ? null : focused.getId());
        return form;
    }

    /** Draws today's plan, because the server has said that this one is outdated. Another server may not have it yet. */
    void update() {
        LiveForm form = live;
        // A draft's next post gets today's form from the server, with its files.
        if (form != null && !form.isServerDraft) {
            form.routes.get("", planParameters(form.routes), reply -> {
                if (form == live
                        && loading == null
                        && reply.isOk()
                        && !form.state.plan.version.equals(reply.body.get("version"))) {
                    loading = form.routes;
                    plan = null;
                    loadRecord(form.routes, reply.body);
                }
            });
        }
    }

    private String planParameters(Routes routes) {
        return Routes.parameter("theme", host.getAttribute("theme")) + Routes.parameter("record", routes.record);
    }

    private void reload() {
        stale = true;
        loading = null;
        host.removeAttribute("ready");
        Js.soon(this::load);
    }

    private void load() {
        Routes routes = new Routes(host);
        if (!stale || !host.getIsConnected() || (routes.src.isEmpty() && !Js.isGiven(plan))) {
            return;
        }
        stale = false;
        loading = routes;
        if (Js.isGiven(plan)) {
            loadRecord(routes, Js.map(plan));
            return;
        }
        loadPlan(routes);
    }

    private void loadPlan(Routes routes) {
        routes.get("", planParameters(routes), reply -> {
            // A dead cookie must not keep a public form from being drawn. Sending it as a guest still needs a yes.
            routes.guest =
                    !routes.guest && reply.welcomesGuests() && !routes.hasToken() && host.querySelector("form") == null;
            if (routes.guest) {
                loadPlan(routes);
            } else if (accept(routes, reply)) {
                routes.subject = reply.subject == null ? routes.subject : reply.subject;
                routes.uploadLimits = reply.uploadLimits;
                loadRecord(routes, reply.body);
            }
        });
    }

    private void loadRecord(Routes routes, Map<String, Object> json) {
        if (LeanScript.isRunning() && !(Values.flag(json.get("lean")) && routes.record.isEmpty())) {
            giveWay(routes, Values.text(json.get("version")));
            return;
        }
        Blueprint blueprint = FunctionModules.readPlan(json);
        routes.locale = blueprint.locale;
        String written = live == null ? host.getAttribute(START) : null;
        Map<String, Object> start = Values.map(written == null ? null : Js.parse(written));
        if (written != null
                && start.get("version") instanceof String drawn
                && !drawn.equals(blueprint.version)
                && host.querySelector("form") != null) {
            // Another version wrote this page. It works without the script, and its post gets today's form.
            loading = null;
            return;
        }
        if (live != null && live.shows(routes, blueprint)) {
            // The answers are kept, and so must be the version of the record that they started from.
            start.putAll(live.record);
        }
        if (routes.record.isEmpty() && written == null && (live == null || !live.shows(routes, blueprint))) {
            Prefill.load(routes, json, start, () -> loadAssets(routes, blueprint, start));
            return;
        }
        if (routes.record.isEmpty() || start.get("stored") != null) {
            loadAssets(routes, blueprint, start);
            return;
        }
        routes.get(routes.submission(), "", reply -> {
            if (accept(routes, reply)) {
                start.putAll(LiveForm.recordOf(reply));
                loadAssets(routes, blueprint, start);
            }
        });
    }

    /** A module that does not arrive counts as a request that got no reply. */
    private void loadAssets(Routes routes, Blueprint blueprint, Map<String, Object> start) {
        FunctionModules.load(
                routes,
                blueprint,
                () -> Styles.load(host, routes, blueprint, () -> begin(routes, blueprint, start)),
                () -> accept(routes, new Routes.Reply(new XMLHttpRequest())));
    }

    /** Leaves the element to the full script, with the answers as a page of the server would have them. */
    private void giveWay(Routes routes, String version) {
        LiveForm form = live;
        if (form != null) {
            form.catchUp();
            form.end();
            boolean goesOn = !form.submission.done && form.routes.src.equals(routes.src) && routes.record.isEmpty();
            host.setAttribute(START, goesOn ? Json.write(Draft.of(form)) : "{}");
            host.replaceChildren(Js.fragment());
        }
        // The version keeps a copy of the script from before a deployment out of it.
        LeanScript.giveWay(host, Styles.besideScript("isoform.js?for=" + version, ""), Js.of(early));
    }

    /** On failure the server's HTML stays, since it works without a script. */
    private boolean accept(Routes routes, Routes.Reply reply) {
        if (routes == loading && !host.getIsConnected()) {
            // Stylesheets load only in a document, so it starts again when it is put back.
            loading = null;
            stale = true;
        }
        if (routes == loading && !reply.isOk()) {
            loading = null;
            stale = true;
            if (live != null && live.routes.src.equals(routes.src) && live.shows(routes, live.state.plan)) {
                // Only another language or theme has failed to come.
                stale = false;
                host.setAttribute("ready", "");
                Failures.show(live, reply, true);
                live.refresh();
            } else if (live != null || host.querySelector("form") == null) {
                Dom notice = Js.create("p");
                notice.setAttribute("role", "alert");
                // There is no plan, and so no word in the reader's language, unless the server gave one.
                String message = Values.text(reply.body.get("message"));
                notice.setTextContent(message.isEmpty() ? "The form could not be loaded." : message);
                host.replaceChildren(notice);
            }
            Js.emit(host, "error", Js.of(reply.toProblem()));
        }
        return routes == loading;
    }

    private void begin(Routes routes, Blueprint blueprint, Map<String, Object> start) {
        if (routes != loading) {
            return;
        }
        LiveForm before = live;
        if (before != null && before.shows(routes, blueprint)) {
            // A change of language, theme or version keeps the answers.
            before.catchUp();
            start.putAll(Draft.of(before));
        } else if (start.get("values") == null || start.get(Prefill.UNTYPED) != null) {
            start.putAll(new Draft(host, routes, blueprint).load(start.get("etag")));
        }
        Object drawn = start.get("version");
        if (drawn == null || drawn.equals(blueprint.version) || routes.src.isEmpty()) {
            draw(routes, blueprint, start);
            return;
        }
        // Only the server knows what has become of each question since the answers were given.
        Map<String, Object> answers = Values.map(start.get("values"));
        answers.put(Paths.VERSION, drawn);
        routes.ask("/state", "", answers, reply -> {
            if (accept(routes, reply)) {
                start.remove("outcomes");
                start.remove("options");
                start.putAll(Values.map(reply.body.get("outdated")));
                draw(routes, blueprint, start);
            }
        });
    }

    private void draw(Routes routes, Blueprint blueprint, Map<String, Object> start) {
        loading = null;
        LiveForm before = live;
        Dom written = before == null ? host.querySelector("form[id]") : null;
        if (written != null && Js.byId(host, written.getId()) != written) {
            written = null;
        }
        Handover handover = before != null && before.shows(routes, blueprint) ? new Handover(before, blueprint) : null;
        if (before != null) {
            before.end();
        }
        LiveForm form =
                new LiveForm(this, host, routes, blueprint, start, written == null ? prefix() : written.getId());
        live = form;
        form.show(start, written);
        if (handover != null) {
            handover.giveTo(form);
        }
        form.assign(early);
        early = new LinkedHashMap<>();
        host.setAttribute("ready", "");
        Js.emit(host, "ready", Js.of(null));
    }

    private String prefix() {
        String prefix;
        do {
            prefix = "iso" + ++forms;
        } while (Js.byId(host, prefix) != null);
        return prefix;
    }
}
