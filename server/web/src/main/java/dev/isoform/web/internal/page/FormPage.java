package dev.isoform.javalin;

import dev.isoform.captcha.Captcha;
import dev.isoform.engine.Plan;
import dev.isoform.engine.Rendering;
import dev.isoform.hydrate.Problem;
import dev.isoform.internal.value.Values;
import dev.isoform.model.Labels;
import dev.isoform.model.Permissions.Operation;
import dev.isoform.submit.Desk;
import dev.isoform.submit.Post;
import dev.isoform.submit.RefusedException;
import dev.isoform.submit.StoreUnavailableException;
import dev.isoform.submit.SubmissionView;
import io.javalin.http.ContentTooLargeResponse;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One request for a form's page. With scripts off the page posts to itself, and what was typed always comes back. */
final class FormPage {
    /** The most fields in rows that the server writes as HTML. */
    static final int MAX_ROW_FIELDS = 5_000;

    private final Site site;
    private final Shell shell;
    private final Context context;
    private final Desk desk;
    private final @Nullable SubmissionView record;
    private final Plan plan;
    private final Words words;
    private final Links links;

    FormPage(Site site, Shell shell, Context context, Desk desk, @Nullable SubmissionView record) {
        this.site = site;
        this.shell = shell;
        this.context = context;
        this.desk = desk;
        this.record = record;
        this.plan = record == null ? desk.plan() : record.plan();
        this.words = Words.of(plan);
        this.links = site.links(context);
    }

    static Html heading(Plan plan) {
        Html heading = Html.label(plan.labels(), Labels.Kind.HEADING);
        return Html.of("<h1>{}</h1>", heading.equals(Html.NOTHING) ? Shell.title(plan) : heading);
    }

    void show() {
        boolean saved = record != null && context.queryParam("saved") != null;
        Html notice = Html.notice(words.get("ui.saved")).onlyIf(saved);
        if (record == null || RowFields.in(record.data(), plan) <= MAX_ROW_FIELDS) {
            draw(Post.of(Map.of()), false, List.of(), notice);
            return;
        }
        send(Html.of(
                "<noscript>{}</noscript><iso-form src=\"{}\" record=\"{}\" locale=\"{}\" theme=\"{}\" untitled></iso-form>",
                Html.alert(words.get("server.tooLong")),
                links.api(plan.name()),
                record.id(),
                plan.locale().toLanguageTag(),
                plan.theme().name()));
    }

    void answer() {
        site.bodies.read(context, plan, post -> answer(post.fromPage()));
    }

    private void answer(Post post) {
        if (rowFields(post) > MAX_ROW_FIELDS) {
            throw new ContentTooLargeResponse(
                    "The rows have more fields than the limit of " + MAX_ROW_FIELDS + " for a page without scripts.");
        }
        if (!plan.submits(desk.input(post, record))) {
            draw(post, true, List.of(), Html.NOTHING);
            return;
        }
        try {
            context.redirect(record == null ? create(post) : change(record, post), HttpStatus.SEE_OTHER);
        } catch (RefusedException refused) {
            Html notice = switch (refused.reason()) {
                case INVALID -> Html.NOTHING;
                case STALE, CONTENDED ->
                    Html.alert(Html.of(
                            "{} <a href=\"{}\">{}</a>",
                            words.get("server.changed"),
                            address(),
                            words.get("server.changed.open")));
                default -> throw refused;
            };
            context.status(refused.reason().status());
            draw(post, true, refused.errors(), notice);
        } catch (StoreUnavailableException down) {
            Refusals.report(down);
            context.status(HttpStatus.SERVICE_UNAVAILABLE).header(Header.RETRY_AFTER, Refusals.RETRY_SECONDS);
            draw(post, true, List.of(), Html.alert(words.get("ui.failed")));
        }
    }

    private long rowFields(Post post) {
        return Math.max(RowFields.in(post.data(), plan), record == null ? 0 : RowFields.in(record.data(), plan));
    }

    private String create(Post post) {
        String key = posted(post, "_key");
        SubmissionView created = desk.create(post.withIdempotencyKey(key.isEmpty() ? null : key));
        return Links.with(
                links.page(plan.name(), "sent"), "record", created.allows(Operation.READ) ? created.id() : null);
    }

    private String change(SubmissionView current, Post post) {
        String etag = posted(post, "_etag");
        desk.patch(current.id(), post, etag.isEmpty() ? List.of() : EntityTags.parse(etag));
        return Links.with(address(), "saved", "1");
    }

    private void draw(Post post, boolean posted, List<Problem> errors, Html notice) {
        Rendering rendering = rendering(post, posted, errors);
        site.drawing.run(rowFields(post), () -> send(Html.of("{}{}", notice, new Html(plan.html(rendering)))));
    }

    private Rendering rendering(Post post, boolean posted, List<Problem> errors) {
        Rendering rendering = Rendering.create()
                .untitled()
                .withErrors(errors)
                .withAction(address())
                .withSource(links.api(plan.name()));
        if (posted || record != null) {
            rendering = rendering.withInput(desk.input(post, record));
        }
        return record == null ? forNew(rendering, post, errors) : forRecord(rendering, record, post);
    }

    private Rendering forNew(Rendering rendering, Post post, List<Problem> errors) {
        // A key that belongs to other data would refuse this form for ever.
        String key = failed(errors, "idempotency") ? "" : posted(post, "_key");
        Rendering keyed = rendering.withKey(key.isEmpty() ? UUID.randomUUID().toString() : key);
        if (!plan.hasCaptcha()) {
            return keyed;
        }
        String token = posted(post, "_captcha_token");
        String question = posted(post, "_captcha_question");
        boolean stands = !token.isEmpty() && !question.isEmpty() && !failed(errors, "captcha");
        return keyed.withCaptcha(stands ? new Captcha.Challenge(token, question) : desk.challenge());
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

    private void send(Html form) {
        String title = Shell.title(plan);
        Shell.Page page = shell.page(
                        context, plan, context.statusCode() >= 400 ? words.get("server.failed", "title", title) : title)
                .script(AssetRoutes.ACTIONS)
                .script(AssetRoutes.CLIENT);
        if (site.hasInbox(desk)) {
            page.link(links.page(plan.name(), "inbox"), words.get("server.inbox"));
        }
        page.send(Html.of("{}\n{}{}", heading(plan), record == null ? Html.NOTHING : about(record), form));
    }

    private Html about(SubmissionView shown) {
        Html delete = Html.of(
                "<a href=\"{}\">{}</a>", links.page(plan.name(), shown.id(), "delete"), words.get("server.delete"));
        return Html.of(
                "<p class=\"iso-about\"><span>{} {}</span>{}</p>\n",
                words.get("server.received"),
                words.time(shown.created()),
                delete.onlyIf(shown.allows(Operation.DELETE)));
    }
}
