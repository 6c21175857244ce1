package dev.isoform.web.internal.route;

import dev.isoform.hydrate.Problem;
import dev.isoform.submit.RefusedException;
import dev.isoform.submit.StoreUnavailableException;
import dev.isoform.web.WebException;
import dev.isoform.web.internal.WebSettings;
import dev.isoform.web.internal.http.Exchange;
import dev.isoform.web.internal.http.FailureLog;
import dev.isoform.web.internal.http.HttpStatus;
import dev.isoform.web.internal.http.JsonReplies;
import dev.isoform.web.internal.page.ErrorPage;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns what a route throws into a problem or an error page. */
final class ErrorResponses {
    private final WebSettings settings;
    private final ErrorPage errorPage;

    ErrorResponses(WebSettings settings, ErrorPage errorPage) {
        this.settings = settings;
        this.errorPage = errorPage;
    }

    /** Returns false for an exception that is no refusal, which is the application's to handle. */
    boolean answer(Exchange exchange, Exception thrown, boolean page) throws IOException {
        if (thrown instanceof RefusedException refused) {
            send(exchange, page, refused.reason().status(), refused.getMessage(), refused.errors());
        } else if (thrown instanceof StoreUnavailableException down) {
            FailureLog.storeDown(down);
            send(
                    exchange,
                    page,
                    HttpStatus.SERVICE_UNAVAILABLE,
                    "The store cannot be reached. Try again in a moment.",
                    List.of());
        } else {
            WebException refused = thrown instanceof WebException own ? own : settings.translator.apply(thrown);
            if (refused == null) {
                return false;
            }
            send(exchange, page, refused.status(), refused.getMessage(), List.of());
        }
        return true;
    }

    void answerAny(Exchange exchange, Exception thrown, boolean page) throws IOException {
        if (!answer(exchange, thrown, page)) {
            FailureLog.failed(exchange.request(), thrown);
            send(exchange, page, HttpStatus.INTERNAL_SERVER_ERROR, "The server failed. Its log says where.", List.of());
        }
    }

    private void send(Exchange exchange, boolean page, int status, @Nullable String message, List<Problem> errors)
            throws IOException {
        if (status == HttpStatus.UNAUTHORIZED) {
            if (page && exchange.response().sendToLogin()) {
                return;
            }
            exchange.header("WWW-Authenticate", "Bearer");
        }
        exchange.status(status);
        String detail = Objects.requireNonNullElse(message, "");
        if (page) {
            errorPage.send(exchange, detail);
        } else {
            JsonReplies.problem(exchange, detail, errors);
        }
    }
}
