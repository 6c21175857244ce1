package dev.isoform.engine;

import dev.isoform.captcha.Captcha;
import dev.isoform.hydrate.Problem;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.rule.Violation;
import dev.isoform.internal.state.Editor;
import dev.isoform.internal.state.EvaluationInput;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.Mode;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.state.Results;
import dev.isoform.internal.state.State;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import dev.isoform.internal.view.Page;
import dev.isoform.theme.internal.HtmlWriter;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Does for one request what the script does in a browser, with the same plan and the same code, and writes it out. */
final class PageWriter {
    static final String ACTION = "_action";
    static final String STEP = "_step";
    private static final String SEARCH = "_search.";

    /** Keeps the ids of two forms on one page apart. */
    private static final AtomicInteger WRITTEN = new AtomicInteger();

    private final Plan plan;
    private final Prepared prepared;
    private final Rendering rendering;
    private final EvaluationInput posted;
    private final boolean outdated;
    private final Editor editor;
    private final Page page;

    /** What the script needs to take over with no request but for the plan. */
    private final Map<String, @Nullable Object> start = new LinkedHashMap<>();

    PageWriter(Plan plan, Prepared prepared, Rendering rendering) {
        this.plan = plan;
        this.prepared = prepared;
        this.rendering = rendering;
        Redrawing redrawing = plan.isOutdated(rendering.input) ? Redrawing.of(plan, rendering.input) : null;
        outdated = redrawing != null;
        posted = redrawing == null ? plan.given(rendering.input) : redrawing.given();
        EvaluationInput shown = new EvaluationInput(posted.today);
        shown.values = posted.values;
        shown.stored = plan.shown(posted.stored);
        shown.draftFiles = posted.draftFiles;
        start.put("files", rendering.ofDraft ? posted.draftFiles : null);
        shown.reference = posted.reference;
        start.put("reference", posted.reference.isEmpty() ? null : posted.reference);
        start.put("prefilled", rendering.prefilled ? true : null);
        shown.server = posted.server;
        shown.html = posted.html;
        shown.typed = true;
        shown.live = true;
        start.put("stored", shown.stored);
        editor = new Editor(State.evaluate(prepared.browser(), shown), (function, source) -> {});
        editor.open();
        page = new Page(editor, "iso-s" + Integer.toUnsignedString(WRITTEN.incrementAndGet(), Character.MAX_RADIX));
        page.posted = rendering.input.isHtmlPost();
        page.emptied = rendering.ofDraft ? Field.SECRET : page.posted ? Field.SECRET | Field.FILE : 0;
        page.inert = rendering.readOnly;
        page.step(Math.max(0, Paths.rowNumber(rendering.input.control(STEP))));
        if (prepared.browser().view.containsKey("shuffles")) {
            int earlier = Paths.rowNumber(rendering.input.control(Paths.ORDER));
            page.order = earlier >= 0 ? earlier : ThreadLocalRandom.current().nextInt(Page.ORDERS);
            start.put("order", Decimal.of(page.order));
        }
        if (redrawing != null) {
            page.outdated(redrawing.changes());
            start.put("changes", redrawing.changes());
        }
        askServer();
    }

    static List<Map<String, Object>> plain(List<Problem> problems) {
        List<Map<String, Object>> errors = new ArrayList<>();
        for (Problem problem : problems) {
            errors.add(Results.error(problem.path(), new Violation(problem.rule(), problem.message())));
        }
        return errors;
    }

    /** Does what the pressed button asks, and returns whether the data is to be sent. */
    boolean act() {
        return page.act(rendering.input.control(ACTION));
    }

    /** What the page holds once the pressed button has done its work. */
    DraftAnswers draft(String version) {
        if (!outdated && rendering.input.isHtmlPost()) {
            act();
        }
        return DraftAnswers.of(editor.state, version, page.step());
    }

    String write() {
        askCaptcha();
        if (!outdated && !rendering.errors.isEmpty()) {
            start.put("errors", plain(rendering.errors));
            page.reject(plain(rendering.errors));
        } else if (!outdated && rendering.input.isHtmlPost()) {
            int step = page.step();
            act();
            askServer();
            // The script finds the errors that have kept the step from turning, by pressing Next again.
            boolean held = rendering.ofDraft
                    && page.step() == step
                    && rendering.input.control(ACTION).equals("next");
            start.put("action", held ? "next" : null);
        }
        carryOver();
        String source = rendering.source == null ? "/api/forms/" + encode(plan.name()) : rendering.source;
        String query = source.contains("?") ? source.substring(source.indexOf('?')) : "";
        if (rendering.record != null) {
            String base = source.substring(0, source.length() - query.length());
            page.files = base + "/submissions/" + encode(rendering.record) + "/files/";
        }
        String form = withCsrfField(HtmlWriter.write(page, editor.state.root.element));
        return "<iso-form" + (rendering.readOnly ? "" : attributes(source)) + ">" + form + "</iso-form>";
    }

    /** The field is no part of the theme, so that a form cannot lose it, and the script removes it. */
    private String withCsrfField(String form) {
        Rendering.Csrf csrf = rendering.csrf;
        int end = form.lastIndexOf("</form>");
        if (csrf == null || end < 0) {
            return form;
        }
        String field =
                "<input type=\"hidden\"" + attribute("name", csrf.parameter()) + attribute("value", csrf.value());
        // A draft is posted with scripts on too. The script leaves alone what is outside the <form>.
        return plan.form().resume()
                ? form + field + attribute("form", page.prefix) + ">"
                : form.substring(0, end) + field + ">" + form.substring(end);
    }

    private void carryOver() {
        page.action = rendering.action;
        page.titled = rendering.titled;
        page.key = rendering.key;
        page.etag = rendering.etag;
        start.put("version", prepared.browser().version);
        start.put("key", rendering.key);
        start.put("etag", rendering.etag);
        start.put("step", page.step() == 0 ? null : Decimal.of(page.step()));
        start.put("values", posted.values.isEmpty() ? null : Results.data(editor.state.root, Results.DRAFT));
        start.values().removeIf(Objects::isNull);
    }

    private void askCaptcha() {
        Captcha.Challenge challenge = rendering.captcha;
        if (challenge != null) {
            boolean answered = rendering.input.control("_captcha_token").equals(challenge.token());
            page.captchaAnswer = answered ? rendering.input.control("_captcha") : null;
            page.captcha(challenge.token(), challenge.question());
            Map<String, @Nullable Object> captcha = new LinkedHashMap<>();
            captcha.put("token", challenge.token());
            captcha.put("question", challenge.question());
            captcha.put("answer", page.captchaAnswer);
            start.put("captcha", captcha);
        }
    }

    private String attributes(String source) {
        return attribute("src", source)
                + attribute("record", rendering.record)
                + attribute("locale", plan.locale().toLanguageTag())
                + attribute("theme", plan.theme().name())
                + attribute("untitled", rendering.titled ? null : "")
                + attribute("draft", plan.form().draft() ? "" : null)
                + attribute("csrf-header", rendering.csrf == null ? null : rendering.csrf.header())
                + attribute("csrf-token", rendering.csrf == null ? null : rendering.csrf.value())
                + attribute("data-start", start.isEmpty() ? null : Json.write(start));
    }

    /** Gets the outcomes and the remote lists for what the page now holds. */
    private void askServer() {
        boolean settles = prepared.settles || (posted.stored != null && prepared.hasServerChecks);
        if (!settles && !prepared.hasRemoteLists) {
            return;
        }
        EvaluationInput given = new EvaluationInput(posted.today);
        given.values = Results.data(editor.state.root, Results.DRAFT);
        given.stored = posted.stored;
        given.server = plan.shownValues(false);
        given.typed = true;
        State complete = plan.evaluate(given);
        if (settles) {
            Map<String, Object> outcomes = plan.outcomes(complete, rendering.input);
            editor.settle(outcomes);
            start.put("outcomes", outcomes);
        }
        Map<String, Object> options = new LinkedHashMap<>();
        RemoteLists lists = plan.lists();
        for (FieldState field : editor.state.fields()) {
            FieldState known = field.field.is(Field.REMOTE) ? complete.field(field.path()) : null;
            if (known != null && known.mode() != Mode.ABSENT) {
                options.put(field.path(), offer(field, known, lists));
            }
        }
        start.put("options", options.isEmpty() ? null : options);
    }

    private Map<String, Object> offer(FieldState field, FieldState known, RemoteLists lists) {
        String search = rendering.input.control(SEARCH + field.path());
        Map<String, Object> list = lists.list(known, search);
        if (field.field.is(Field.CHOICE)
                && known.mode() == Mode.EDITABLE
                && !Values.same(field.value(), known.value())) {
            // What the list depends on has changed under the choice.
            editor.set(field, known.value());
        }
        editor.offer(field, list.get("options"));
        page.search(field, search, Values.flag(list.get("more")));
        return list;
    }

    private static String attribute(String name, @Nullable String value) {
        return value == null ? "" : " " + name + "=\"" + HtmlWriter.escape(value) + "\"";
    }

    private static String encode(String segment) {
        return URLEncoder.encode(segment, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
