package dev.isoform.web.internal.route;

import dev.isoform.hydrate.Problem;
import dev.isoform.submit.RefusedException;
import dev.isoform.submit.StoreUnavailableException;
import dev.isoform.web.WebException;
import dev.isoform.web.internal.WebSettings;
import dev.isoform.web.internal.guard.OriginGuard;
import dev.isoform.web.internal.http.Exchange;
import dev.isoform.web.internal.http.FailureLog;
import dev.isoform.web.internal.http.HttpStatus;
import dev.isoform.web.internal.http.JsonReplies;
import dev.isoform.web.internal.page.ErrorPage;
import dev.isoform.web.internal.page.FailedPosts;
import dev.isoform.web.internal.route.Route.Kind;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns what a route throws into a problem or an error page. */
final class ErrorResponses {
    private final WebSettings settings;
    private final ErrorPage errorPage;
    private final OriginGuard origins;
    private final FailedPosts failedPosts;

    ErrorResponses(WebSettings settings, OriginGuard origins, ErrorPage errorPage, FailedPosts failedPosts) {
        this.settings = settings;
        this.errorPage = errorPage;
        this.origins = origins;
        this.failedPosts = failedPosts;
    }

    /** Returns false for an exception that is no refusal, which is the application's to handle. */
    boolean answer(Exchange exchange, Exception thrown, Kind kind) throws IOException {
        if (thrown instanceof RefusedException refused) {
            send(exchange, kind, refused.reason().status(), refused.getMessage(), refused.errors());
        } else if (thrown instanceof StoreUnavailableException down) {
            FailureLog.storeDown(down);
            send(
                    exchange,
                    kind,
                    HttpStatus.SERVICE_UNAVAILABLE,
                    "The store cannot be reached. Try again in a moment.",
                    List.of());
        } else {
            WebException refused = thrown instanceof WebException own ? own : settings.translator.apply(thrown);
            if (refused == null) {
                return false;
            }
            send(exchange, kind, refused.status(), refused.getMessage(), List.of());
        }
        return true;
    }

    void answerAny(Exchange exchange, Exception thrown, Kind kind) throws IOException {
        if (!answer(exchange, thrown, kind)) {
            FailureLog.failed(exchange.request(), thrown);
            send(exchange, kind, HttpStatus.INTERNAL_SERVER_ERROR, "The server failed. Its log says where.", List.of());
        }
    }

    /** A redirect to the login would lose a form's answers, but credentials that came with them may be all it needs. */
    private static boolean asksLogin(Exchange exchange, Kind kind) {
        return kind == Kind.PAGE || (kind == Kind.FORM && exchange.header("Authorization") != null);
    }

    private void send(Exchange exchange, Kind kind, int status, @Nullable String message, List<Problem> errors)
            throws IOException {
        if (status == HttpStatus.UNAUTHORIZED) {
            if (asksLogin(exchange, kind) && exchange.response().sendToLogin()) {
                return;
            }
            exchange.header("WWW-Authenticate", "Bearer");
        }
        exchange.status(status);
        String detail = Objects.requireNonNullElse(message, "");
        if (kind == Kind.API || kind == Kind.ASSET) {
            JsonReplies.problem(exchange, detail, errors, errorPage.problemMembers(exchange));
        } else if (kind == Kind.PAGE || !failedPosts.answer(exchange, origins.mayPost(exchange))) {
            errorPage.send(exchange, detail);
        }
    }
}
