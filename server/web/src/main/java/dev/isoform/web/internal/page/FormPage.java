package dev.isoform.web.internal.page;

import dev.isoform.captcha.Captcha;
import dev.isoform.engine.Input;
import dev.isoform.engine.Plan;
import dev.isoform.engine.Rendering;
import dev.isoform.hydrate.Problem;
import dev.isoform.internal.value.Values;
import dev.isoform.model.Labels;
import dev.isoform.model.Permissions.Operation;
import dev.isoform.submit.Desk;
import dev.isoform.submit.DraftView;
import dev.isoform.submit.Post;
import dev.isoform.submit.RefusedException;
import dev.isoform.submit.SubmissionView;
import dev.isoform.web.CsrfToken;
import dev.isoform.web.WebException;
import dev.isoform.web.internal.FormLabels;
import dev.isoform.web.internal.WebContext;
import dev.isoform.web.internal.asset.AssetRoutes;
import dev.isoform.web.internal.body.RowFields;
import dev.isoform.web.internal.body.WeightedSemaphore;
import dev.isoform.web.internal.guard.CallerResolver;
import dev.isoform.web.internal.http.EntityTags;
import dev.isoform.web.internal.http.Exchange;
import dev.isoform.web.internal.http.HttpStatus;
import dev.isoform.web.internal.http.Links;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One request for a form's page. With scripts off the page posts to itself, and what was typed always comes back. */
final class FormPage {
    /** The most fields in rows that the server writes as HTML. */
    static final int MAX_ROW_FIELDS = 5_000;

    private final WebContext web;
    private final PageLayout layout;
    private final WeightedSemaphore drawing;
    private final Exchange exchange;
    private final Desk desk;
    private final @Nullable SubmissionView record;
    private final Plan plan;
    private final PageTexts texts;
    private final Links links;
    private String action;

    FormPage(
            WebContext web,
            PageLayout layout,
            WeightedSemaphore drawing,
            Exchange exchange,
            Desk desk,
            @Nullable SubmissionView record) {
        this.web = web;
        this.layout = layout;
        this.drawing = drawing;
        this.exchange = exchange;
        this.desk = desk;
        this.record = record;
        this.plan = record == null ? desk.plan() : record.plan();
        this.texts = PageTexts.of(plan);
        this.links = exchange.links();
        this.action = address();
    }

    void show() {
        if (record == null || RowFields.in(record.data(), plan) <= MAX_ROW_FIELDS) {
            boolean saved = record != null && exchange.queryParam("saved") != null;
            String offer = record == null ? DraftPage.offer(exchange, desk) : null;
            draw(
                    page().with("saved", saved).with("afterClick", saved).with("draftOffer", offer),
                    Post.of(Map.of()),
                    false,
                    List.of());
            return;
        }
        page().with("tooLong", true)
                .with("planUrl", links.api(plan.name()))
                .with("record", record.id())
                .send("form");
    }

    /** The blank form with no page around it. */
    String html() {
        return plan.html(rendering(Post.of(Map.of()), false, List.of()));
    }

    void answer() {
        web.bodies.readPage(exchange, plan, post -> answer(post.fromPage()));
    }

    boolean canDraw(Post post) {
        return rowFields(post) <= MAX_ROW_FIELDS;
    }

    /**
     * Draws the form with a post that has failed.
     *
     * @param asGuest whether the next post is to count as a guest's, unless the person has signed in by then
     */
    void drawFailed(Post post, Map<String, Object> failure, boolean asGuest) {
        action = Links.with(address(), CallerResolver.GUEST, asGuest ? "1" : null);
        draw(page().with("failure", failure), post, true, List.of());
    }

    private void answer(Post post) {
        requireDrawable(rowFields(post));
        if (exchange.isFor("key")) {
            draftPage().answer(post);
            return;
        }
        Input input = input(post);
        if (plan.isOutdated(input)) {
            exchange.status(HttpStatus.CONFLICT);
        } else if (record == null && DraftPage.isNeeded(exchange, plan, post, input)) {
            draftPage().start(post);
            return;
        }
        if (!plan.submits(input)) {
            draw(page(), post, true, List.of());
            return;
        }
        try {
            if (record == null) {
                create(post, input);
            } else {
                exchange.redirect(change(record, post));
            }
        } catch (RefusedException refused) {
            boolean stale = switch (refused.reason()) {
                case INVALID -> false;
                case STALE, CONTENDED -> true;
                default -> throw refused;
            };
            exchange.status(refused.reason().status());
            draw(page().with("stale", stale), post, true, refused.errors());
        }
    }

    Input input(Post post) {
        return desk.input(post, record);
    }

    DraftPage draftPage() {
        return new DraftPage(this, exchange, desk);
    }

    /** @param etag the tag of the draft that the page's answers started from */
    void drawDraft(
            PageLayout.OutgoingPage page, Post post, Input input, List<Problem> errors, DraftView draft, String etag) {
        long fields = Math.max(rowFields(post), RowFields.in(draft.data(), plan));
        requireDrawable(fields);
        action = DraftPage.address(exchange, draft);
        Rendering rendering = rendering(post.withUploads(List.of()), true, errors)
                .withInput(input)
                .withEtag(EntityTags.quote(etag))
                .asDraft();
        drawing.run(fields, () -> page.with("formHtml", plan.html(rendering)).send("form"));
    }

    private static void requireDrawable(long rowFields) {
        if (rowFields > MAX_ROW_FIELDS) {
            throw new WebException(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "The rows have more fields than the limit of " + MAX_ROW_FIELDS + " for a page without scripts.");
        }
    }

    private long rowFields(Post post) {
        return Math.max(RowFields.in(post.data(), plan), record == null ? 0 : RowFields.in(record.data(), plan));
    }

    void create(Post post, Input input) {
        SubmissionView created = desk.create(keyed(post));
        String id = created.allows(Operation.READ) ? created.id() : null;
        String reference = created.reference().orElse("");
        if (!reference.isEmpty() || FormLabels.showsAnswers(plan, Labels.Kind.ACCEPT) || hasOwnHeading()) {
            // A guest cannot read the record later, and answers do not belong in an address. If this page is reloaded,
            // the idempotency key prevents a second record.
            SentPage.send(
                    layout,
                    exchange,
                    plan,
                    plan.labels(input.withReference(reference)),
                    web.hasInbox(desk) ? id : null);
        } else {
            exchange.redirect(Links.with(links.page(plan.name(), "sent"), "record", id));
        }
    }

    /** A heading that shows answers is drawn by the form, so that it follows them. */
    private boolean hasOwnHeading() {
        return FormLabels.showsAnswers(plan, Labels.Kind.HEADING);
    }

    private String change(SubmissionView current, Post post) {
        String etag = posted(post, "_etag");
        desk.patch(current.id(), keyed(post), etag.isEmpty() ? List.of() : EntityTags.parse(etag));
        return Links.with(address(), "saved", "1");
    }

    private static Post keyed(Post post) {
        String key = posted(post, "_key");
        return post.withIdempotencyKey(key.isEmpty() ? null : key);
    }

    void draw(PageLayout.OutgoingPage page, Post post, boolean posted, List<Problem> errors) {
        Rendering rendering = rendering(post, posted, errors);
        drawing.run(
                rowFields(post),
                () -> page.with("formHtml", plan.html(rendering)).send("form"));
    }

    private Rendering rendering(Post post, boolean posted, List<Problem> errors) {
        // A key that belongs to other data would refuse this form for ever.
        String key = failed(errors, "idempotency") ? "" : posted(post, "_key");
        Rendering rendering = (hasOwnHeading()
                        ? Rendering.create()
                        : Rendering.create().untitled())
                .withKey(key.isEmpty() ? UUID.randomUUID().toString() : key)
                .withErrors(errors)
                .withAction(action)
                .withSource(links.api(plan.name()));
        CsrfToken csrf = exchange.request().csrfToken();
        if (csrf != null) {
            rendering = rendering.withCsrfToken(csrf.headerName(), csrf.parameterName(), csrf.value());
        }
        if (posted || record != null) {
            rendering = rendering.withInput(desk.input(post, record));
        } else {
            rendering = rendering.withFirstValues(web.firstValues(exchange, plan, exchange.queryParams()));
        }
        return record == null ? forNew(rendering, post, errors) : forRecord(rendering, record, post);
    }

    private Rendering forNew(Rendering rendering, Post post, List<Problem> errors) {
        if (!plan.hasCaptcha()) {
            return rendering;
        }
        String token = posted(post, "_captcha_token");
        String question = posted(post, "_captcha_question");
        boolean stands = !token.isEmpty() && !question.isEmpty() && !failed(errors, "captcha");
        return rendering.withCaptcha(stands ? new Captcha.Challenge(token, question) : desk.challenge());
    }

    /** The tag stays the one that the person started from, so that a change in between is never overwritten. */
    private static Rendering forRecord(Rendering rendering, SubmissionView record, Post post) {
        String etag = posted(post, "_etag");
        Rendering tagged =
                rendering.withRecord(record.id()).withEtag(etag.isEmpty() ? EntityTags.quote(record.etag()) : etag);
        return record.allows(Operation.UPDATE) ? tagged : tagged.asReadOnly();
    }

    private static boolean failed(List<Problem> errors, String rule) {
        return errors.stream().anyMatch(error -> error.rule().equals(rule));
    }

    private static String posted(Post post, String key) {
        return Values.text(post.data().get(key));
    }

    private String address() {
        return record == null ? links.page(plan.name()) : links.page(plan.name(), record.id());
    }

    /** The page around the form. Its title tells of a failure, so the status is set first. */
    PageLayout.OutgoingPage page() {
        String title = FormLabels.title(plan);
        PageLayout.OutgoingPage page = layout.page(
                        exchange,
                        plan,
                        exchange.statusCode() >= 400 ? texts.get("server.failed", "title", title) : title)
                .allowPictures(plan)
                .script(AssetRoutes.ACTIONS)
                .script(record == null && plan.fitsLeanScript() ? AssetRoutes.LEAN_CLIENT : AssetRoutes.CLIENT)
                .with("headingHtml", FormLabels.html(plan.labels(), Labels.Kind.HEADING, title))
                .with("ownHeading", hasOwnHeading())
                .with("url", address());
        if (web.hasInbox(desk)) {
            page.link(links.page(plan.name(), "inbox"), texts.get("server.inbox"));
        }
        if (record != null) {
            page.with("received", texts.time(record.created()))
                    .with("reference", record.reference().orElse(null))
                    .with("retired", RetiredAnswers.of(record, texts, links))
                    .with(
                            "deleteUrl",
                            record.allows(Operation.DELETE) ? links.page(plan.name(), record.id(), "delete") : null);
        }
        return page;
    }
}
