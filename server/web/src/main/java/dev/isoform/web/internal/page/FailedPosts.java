package dev.isoform.web.internal.page;

import dev.isoform.engine.Isoform;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.value.Values;
import dev.isoform.model.Permissions.Operation;
import dev.isoform.spi.Caller;
import dev.isoform.submit.Desk;
import dev.isoform.submit.Post;
import dev.isoform.submit.StoreUnavailableException;
import dev.isoform.submit.SubmissionView;
import dev.isoform.web.CsrfToken;
import dev.isoform.web.internal.WebContext;
import dev.isoform.web.internal.body.UploadLimits;
import dev.isoform.web.internal.body.WeightedSemaphore;
import dev.isoform.web.internal.guard.CallerResolver;
import dev.isoform.web.internal.http.Exchange;
import dev.isoform.web.internal.http.HttpStatus;
import dev.isoform.web.internal.http.Links;
import dev.isoform.web.internal.http.PostedPage;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Answers a form's post that has failed, so that nothing has to be typed again. It draws the form if the caller may
 * still use it, and else a page with only what they posted.
 */
public final class FailedPosts {
    private static final Set<Integer> ADVISED = Set.of(401, 403, 404, 413, 429, 503);

    /** A page takes many times the size of what it echoes, and anyone may ask for this one. */
    private static final int MAX_ANSWERS = 4 * FormPage.MAX_ROW_FIELDS;

    private final WebContext web;
    private final PageLayout layout;
    private final WeightedSemaphore drawing = new WeightedSemaphore(FormPage.MAX_ROW_FIELDS);

    public FailedPosts(WebContext web, PageLayout layout) {
        this.web = web;
        this.layout = layout;
    }

    /**
     * Sends a page with the status that the exchange has.
     *
     * @param trusted whether the post came from an origin that may post
     * @return false if there are no answers that can be given back, and nothing has been sent
     */
    public boolean answer(Exchange exchange, boolean trusted) {
        PostedPage posted = web.bodies.salvage(exchange);
        try {
            if (posted != null) {
                posted.texts().parse(texts -> answer(exchange, texts, posted.hadFiles(), trusted));
            }
        } catch (RuntimeException failedAgain) {
            // The first failure is the one to report, and the error page does that.
            return false;
        }
        return exchange.isSent();
    }

    private void answer(Exchange exchange, Map<String, ?> posted, boolean hadFiles, boolean trusted) {
        UnsentAnswers answers = answersIn(exchange, posted);
        if (answers.size() > MAX_ANSWERS) {
            return;
        }
        Desk guest = trusted ? web.guestDesk(exchange) : null;
        // Drawing a form is the kind of work that the rate limit is there to stop.
        boolean draws = trusted && exchange.statusCode() != HttpStatus.TOO_MANY_REQUESTS;
        // A blank form would lose the draft and its files. The other page posts to the draft again.
        draws &= !exchange.isFor("key") || exchange.statusCode() == HttpStatus.NOT_FOUND;
        boolean drawn = draws && drawForm(exchange, posted, guest, answers);
        if (!drawn && answers.anyTyped()) {
            // What is missing must be entered again, so the form is drawn before it is sent.
            boolean incomplete = answers.hadPassword() || hadFiles;
            giveBack(exchange, answers, incomplete ? null : Values.text(posted.get("_action")), trusted, guest != null);
        }
    }

    private UnsentAnswers answersIn(Exchange exchange, Map<String, ?> posted) {
        Isoform engine = web.engine.get();
        String form = exchange.pathParam("form");
        CsrfToken csrf = exchange.request().csrfToken();
        return new UnsentAnswers(
                posted,
                engine.forms().contains(form) ? engine.plan(form, Caller.guest()) : null,
                drawnPasswords(exchange, Values.text(posted.get(Paths.VERSION))),
                csrf == null ? Set.of("_action") : Set.of("_action", csrf.parameterName()));
    }

    /** Null if the store cannot say, or must be spared the question. */
    private @Nullable Set<String> drawnPasswords(Exchange exchange, String version) {
        int status = exchange.statusCode();
        if (version.isEmpty() || status == HttpStatus.TOO_MANY_REQUESTS || status == HttpStatus.SERVICE_UNAVAILABLE) {
            return null;
        }
        try {
            return web.submissions
                    .passwordPaths(exchange.pathParam("form"), version)
                    .orElse(null);
        } catch (StoreUnavailableException down) {
            return null;
        }
    }

    private boolean drawForm(Exchange exchange, Map<String, ?> posted, @Nullable Desk guest, UnsentAnswers answers) {
        Desk desk;
        SubmissionView record;
        try {
            desk = guest == null ? web.desk(exchange) : guest;
            record = exchange.isFor("id") ? desk.read(exchange.pathParam("id")) : null;
        } catch (RuntimeException failedAgain) {
            return false;
        }
        if (record == null ? !desk.allows(Operation.CREATE) : !record.allows(Operation.UPDATE)) {
            return false;
        }
        FormPage page = new FormPage(web, layout, drawing, exchange, desk, record);
        Post post = Post.of(posted).fromPage();
        if (!page.canDraw(post) || (guest != null && !answers.fit(guest.plan()))) {
            return false;
        }
        try {
            page.drawFailed(post, notice(exchange, PageTexts.of(exchange, web), guest != null), guest != null);
            return true;
        } catch (RuntimeException failedAgain) {
            // Such as an option source of the application's. The first failure is in the log.
            return false;
        }
    }

    /** Sends the page of unsent answers. Its button repeats the action; with none, it only has the form drawn. */
    private void giveBack(
            Exchange exchange,
            UnsentAnswers answers,
            @Nullable String action,
            boolean trusted,
            boolean welcomesGuests) {
        PageTexts texts = PageTexts.of(exchange, web);
        String url = exchange.links().keepingLook(exchange.request().path());
        // Another site's post must not be one click away from being accepted.
        boolean resends = trusted && exchange.statusCode() != HttpStatus.NOT_FOUND;
        layout.page(exchange, texts, texts.get("server.unsent"))
                .with(
                        "failure",
                        trusted ? notice(exchange, texts, false) : Map.of("advice", texts.get("server.unsent.origin")))
                .with("answers", answers.variables())
                .with("incomplete", action == null && resends)
                .with("url", resends ? url : null)
                .with("guestUrl", welcomesGuests ? Links.with(url, CallerResolver.GUEST, "1") : null)
                .with("action", action == null ? "refresh" : action)
                .send("unsent");
    }

    /** The variables of the template {@code failure}. */
    private Map<String, Object> notice(Exchange exchange, PageTexts texts, boolean asGuest) {
        int status = exchange.statusCode();
        String signIn = SignInPages.linkForNewTab(exchange, web);
        if (signIn == null && status == HttpStatus.UNAUTHORIZED) {
            // The application's own login catches a request for the page.
            signIn = exchange.links().keepingLook(exchange.request().path());
        }
        String advice = texts.get("ui.failed." + (ADVISED.contains(status) ? status : "other"));
        if (status == HttpStatus.CONTENT_TOO_LARGE
                && Values.text(exchange.header("Content-Type")).startsWith("multipart/")) {
            String limit = UploadLimits.megabytes(web.settings.limits.uploadBytes(), texts.locale());
            advice += " " + texts.get("server.uploadLimit", "limit", limit);
        }
        return Map.of("advice", advice, "signInAgainUrl", signIn == null ? "" : signIn, "asGuest", asGuest);
    }
}
