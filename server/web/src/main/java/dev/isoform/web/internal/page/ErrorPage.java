package dev.isoform.web.internal.page;

import dev.isoform.web.internal.WebContext;
import dev.isoform.web.internal.http.Exchange;
import java.util.Set;

/** Explains a refusal or a failure to a person. */
public final class ErrorPage {
    private static final Set<Integer> EXPLAINED = Set.of(401, 403, 404, 412, 413, 429, 503);

    private final WebContext web;
    private final PageLayout layout;

    public ErrorPage(WebContext web, PageLayout layout) {
        this.web = web;
        this.layout = layout;
    }

    /** Sends the page for the status that the exchange has. */
    public void send(Exchange exchange, String detail) {
        int status = exchange.statusCode();
        PageTexts texts = PageTexts.of(exchange, web);
        boolean signIn = web.settings.tokens != null && (status == 401 || status == 403);
        if (signIn && status == 401 && exchange.request().method().equals("GET")) {
            // An expired token would otherwise bar its holder even from the forms that anyone may fill in.
            SignInPages.forget(exchange);
        }
        String key = "server.error." + (EXPLAINED.contains(status) ? status : status < 500 ? 400 : 500);
        layout.page(exchange, texts, texts.get(key))
                .with("help", texts.get(key + ".help"))
                .with("status", status)
                .with("detail", detail)
                .with("retrySignInUrl", signIn ? SignInPages.link(exchange) : null)
                .with("indexUrl", exchange.links().page())
                .send("error");
    }
}
