package dev.isoform.javalin;

import dev.isoform.hydrate.Problem;
import dev.isoform.submit.RefusedException;
import dev.isoform.submit.StoreUnavailableException;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpResponseException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns what a route throws into a problem or an error page. */
final class Refusals {
    static final String RETRY_SECONDS = "5";

    private static final Logger LOG = LoggerFactory.getLogger(IsoformPlugin.class);
    private static final Set<Integer> EXPLAINED = Set.of(401, 403, 404, 412, 413, 429, 503);
    private static final int MAX_CAUSES = 8;

    private final Site site;
    private final Shell shell;

    Refusals(Site site, Shell shell) {
        this.site = site;
        this.shell = shell;
    }

    /** Returns false for an exception that is no refusal, which is the host application's to handle. */
    boolean answer(Context context, Exception thrown, boolean page) {
        if (thrown instanceof RefusedException refused) {
            send(context, page, refused.reason().status(), refused.getMessage(), refused.errors());
        } else if (thrown instanceof HttpResponseException refused && refused.getStatus() >= 400) {
            send(context, page, refused.getStatus(), refused.getMessage(), List.of());
        } else if (thrown instanceof StoreUnavailableException down) {
            report(down);
            send(context, page, 503, "The store cannot be reached. Try again in a moment.", List.of());
        } else {
            return false;
        }
        return true;
    }

    void answerAny(Context context, Exception thrown, boolean page) {
        if (!answer(context, thrown, page)) {
            LOG.error("{} {} failed", context.method(), context.endpoint().path, withoutMessages(thrown, MAX_CAUSES));
            send(context, page, 500, "The server failed. Its log says where.", List.of());
        }
    }

    /** Answers what Jetty turns down before any route sees it, such as a malformed address or an oversized header. */
    static boolean answerForJetty(Request request, Response response, Callback done) {
        int status = response.getStatus();
        Object why = status < 500 ? request.getAttribute(ErrorHandler.ERROR_MESSAGE) : null;
        byte[] problem = Replies.problem(status, Objects.toString(why, "The server failed."), List.of());
        response.getHeaders().put(Header.CONTENT_TYPE, Replies.PROBLEM);
        response.write(true, ByteBuffer.wrap(problem), done);
        return true;
    }

    /** The cause stays out of the log, because a database may quote the row that it failed on. */
    static void report(StoreUnavailableException down) {
        LOG.warn("The store is unavailable: {}", down.getMessage());
    }

    /** The types and stack traces alone: a message may quote what someone typed. */
    private static Throwable withoutMessages(Throwable thrown, int causes) {
        Throwable cause = thrown.getCause();
        Throwable bare = new Throwable(
                thrown.getClass().getName(), cause == null || causes == 0 ? null : withoutMessages(cause, causes - 1));
        bare.setStackTrace(thrown.getStackTrace());
        return bare;
    }

    private void send(Context context, boolean page, int status, @Nullable String message, List<Problem> errors) {
        context.status(status).removeHeader(Header.CONTENT_DISPOSITION);
        if (status == 401) {
            context.header(Header.WWW_AUTHENTICATE, "Bearer");
        } else if (status == 503) {
            context.header(Header.RETRY_AFTER, RETRY_SECONDS);
        }
        String detail = Objects.requireNonNullElse(message, "");
        if (page) {
            page(context, status, detail);
        } else {
            Replies.problem(context, detail, errors);
        }
    }

    private void page(Context context, int status, String detail) {
        Words words = Words.of(context, site);
        boolean signIn = site.options.tokens != null && (status == 401 || status == 403);
        if (signIn && status == 401 && context.method().equals(HandlerType.GET)) {
            // An expired token would otherwise bar its holder even from the forms that anyone may fill in.
            SignInPages.forget(context, site);
        }
        String key = "server.error." + (EXPLAINED.contains(status) ? status : status < 500 ? 400 : 500);
        Html buttons = Shell.buttons(
                Shell.button(SignInPages.link(context, site), words.get("server.signIn"))
                        .onlyIf(signIn),
                Shell.minorButton(site.links(context).page(), words.get("server.forms.all")));
        shell.page(context, words, words.get(key))
                .send(Html.of(
                        "<h1>{}</h1>\n<p>{}</p>\n<p class=\"iso-detail\"><span lang=\"en\" dir=\"ltr\">{} · {}</span></p>\n{}",
                        words.get(key),
                        words.get(key + ".help"),
                        status,
                        detail,
                        buttons));
    }
}
