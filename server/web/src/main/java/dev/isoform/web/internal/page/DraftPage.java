package dev.isoform.web.internal.page;

import dev.isoform.engine.Input;
import dev.isoform.engine.Plan;
import dev.isoform.hydrate.Problem;
import dev.isoform.internal.value.Values;
import dev.isoform.internal.view.Page;
import dev.isoform.submit.Desk;
import dev.isoform.submit.DraftView;
import dev.isoform.submit.Drafts;
import dev.isoform.submit.Post;
import dev.isoform.submit.RefusedException;
import dev.isoform.submit.RefusedException.Reason;
import dev.isoform.submit.StoreUnavailableException;
import dev.isoform.web.internal.http.EntityTags;
import dev.isoform.web.internal.http.Exchange;
import dev.isoform.web.internal.http.HttpStatus;
import dev.isoform.web.internal.http.Links;
import dev.isoform.web.internal.http.PostedPage;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One request for the page of a draft on the server. Each of its posts saves the draft, or sends it. */
final class DraftPage {
    private final FormPage form;
    private final Exchange exchange;
    private final Drafts drafts;
    private final Plan plan;

    DraftPage(FormPage form, Exchange exchange, Desk desk) {
        this.form = form;
        this.exchange = exchange;
        this.drafts = desk.drafts();
        this.plan = desk.plan();
    }

    /** Whether a post starts a draft: it asks for one, or has files that the next page would lose. */
    static boolean isNeeded(Exchange exchange, Plan plan, Post post, Input input) {
        PostedPage posted = exchange.posted();
        return plan.form().resume()
                && (asksToSave(post) || (posted != null && posted.hadFiles() && !plan.submits(input)));
    }

    private static boolean asksToSave(Post post) {
        return Page.SAVE.equals(post.data().get("_action"));
    }

    /** The address of the draft that a signed-in caller saved last. The blank form is drawn even if the store is down. */
    static @Nullable String offer(Exchange exchange, Desk desk) {
        try {
            return desk.plan().form().resume()
                    ? desk.drafts()
                            .latest()
                            .map(draft -> address(exchange, draft))
                            .orElse(null)
                    : null;
        } catch (StoreUnavailableException down) {
            return null;
        }
    }

    static String address(Exchange exchange, DraftView draft) {
        return exchange.links().page(exchange.pathParam("form"), "resume", draft.key());
    }

    void show() {
        DraftView draft = drafts.find(exchange.pathParam("key")).orElse(null);
        if (draft == null) {
            exchange.status(HttpStatus.NOT_FOUND);
            form.draw(form.page().with("draftGone", true), Post.of(Map.of()), false, List.of());
            return;
        }
        PageLayout.OutgoingPage page = form.page();
        if (exchange.queryParam("saved") != null) {
            page.with("afterClick", true)
                    .with(
                            "draftSaved",
                            Map.of(
                                    "draftUrl", address(exchange, draft),
                                    "own", draft.hasOwner(),
                                    "expires", PageTexts.of(plan).time(draft.expires())));
        }
        form.drawDraft(page, Post.of(Map.of()), draft.input(), List.of(), draft, draft.etag());
    }

    /** Answers the post that starts a draft. */
    void start(Post post) {
        try {
            goOn(post, drafts.create(post), true);
        } catch (RefusedException refused) {
            requireDrawable(refused);
            form.draw(form.page(), post, true, refused.errors());
        }
    }

    void answer(Post post) {
        String key = exchange.pathParam("key");
        List<String> etags = etags(post);
        DraftView draft = drafts.find(key).orElse(null);
        Input input = draft == null ? form.input(post) : drafts.input(post, draft);
        try {
            if (plan.submits(input)) {
                submit(post, input, key, etags);
            } else if (draft != null && plan.isOutdated(input)) {
                exchange.status(HttpStatus.CONFLICT);
                redraw(form.page(), post, draft, List.of(), etags);
            } else {
                goOn(post, drafts.save(key, post, etags), false);
            }
        } catch (RefusedException refused) {
            requireDrawable(refused);
            DraftView now = drafts.find(key).orElse(null);
            if (now == null) {
                form.draw(form.page(), post, true, refused.errors());
            } else if (refused.reason() == Reason.INVALID) {
                redraw(form.page(), post, now, refused.errors(), etags);
            } else {
                // The person has now been told, so their next save may replace the other device's.
                redraw(form.page().with("draftChanged", address(exchange, now)), post, now, List.of(), List.of());
            }
        }
    }

    private void submit(Post post, Input input, String key, List<String> etags) {
        try {
            form.create(post.withDraft(key, etags), input);
        } catch (RefusedException refused) {
            if (refused.reason() != Reason.INVALID || drafts.find(key).isEmpty()) {
                throw refused;
            }
            Drafts.Saved saved = drafts.save(key, post, etags);
            exchange.status(refused.reason().status());
            form.drawDraft(
                    form.page(),
                    post,
                    saved.input(),
                    refused.errors(),
                    saved.draft(),
                    saved.draft().etag());
        }
    }

    /** Another step is a page that can be reloaded. Errors and searches are in the post alone, so they are drawn at once. */
    private void goOn(Post post, Drafts.Saved saved, boolean isNew) {
        DraftView draft = saved.draft();
        Object step = post.data().get("_step");
        if (asksToSave(post) || (step != null && !step.equals(Integer.toString(draft.step())))) {
            exchange.redirect(Links.with(address(exchange, draft), "saved", isNew || asksToSave(post) ? "1" : null));
        } else {
            form.drawDraft(form.page(), post, saved.input(), List.of(), draft, draft.etag());
        }
    }

    /** Draws a post that has not been saved. It keeps the tag that it came with, so that no other save is overlooked. */
    private void redraw(
            PageLayout.OutgoingPage page, Post post, DraftView draft, List<Problem> errors, List<String> etags) {
        form.drawDraft(
                page, post, drafts.input(post, draft), errors, draft, etags.isEmpty() ? draft.etag() : etags.get(0));
    }

    private void requireDrawable(RefusedException refused) {
        if (!List.of(Reason.INVALID, Reason.STALE, Reason.CONTENDED).contains(refused.reason())) {
            throw refused;
        }
        exchange.status(refused.reason().status());
    }

    private static List<String> etags(Post post) {
        String etag = Values.text(post.data().get("_etag"));
        return etag.isEmpty() ? List.of() : EntityTags.parse(etag);
    }
}
