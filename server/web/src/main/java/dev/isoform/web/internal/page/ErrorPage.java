package dev.isoform.web.internal.page;

import dev.isoform.web.internal.WebContext;
import dev.isoform.web.internal.http.Exchange;
import java.util.LinkedHashMap;
import java.util.Map;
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

    private static String key(int status) {
        return "server.error." + (EXPLAINED.contains(status) ? status : status < 500 ? 400 : 500);
    }

    /** What a problem of the API says beyond RFC 9457, so that a page can tell a person what to do. */
    public Map<String, Object> problemMembers(Exchange exchange) {
        Map<String, Object> members = new LinkedHashMap<>();
        if (EXPLAINED.contains(exchange.statusCode()) || exchange.statusCode() >= 500) {
            members.put("message", PageTexts.of(exchange, web).get(key(exchange.statusCode()) + ".help"));
        }
        String signIn = SignInPages.linkForNewTab(exchange, web);
        if (signIn != null && exchange.header("Authorization") == null) {
            members.put("signIn", signIn);
        }
        if (web.guestDesk(exchange) != null) {
            members.put("guest", true);
        }
        return members;
    }

    /** Sends the page for the status that the exchange has. The detail is in English, so only English pages show it. */
    public void send(Exchange exchange, String detail) {
        int status = exchange.statusCode();
        PageTexts texts = PageTexts.of(exchange, web);
        boolean signIn = web.settings.tokens != null && (status == 401 || status == 403);
        boolean reads = exchange.request().method().equals("GET");
        if (signIn && status == 401 && reads) {
            // An expired token would otherwise bar its holder even from the forms that anyone may fill in.
            SignInPages.forget(exchange);
        }
        String key = key(status);
        layout.page(exchange, texts, texts.get(key))
                .with("help", texts.get(key + ".help"))
                .with("status", status)
                .with("detail", texts.locale().getLanguage().equals("en") ? detail : null)
                .with(
                        "guestUrl",
                        reads && web.guestDesk(exchange) != null
                                ? exchange.links().page(exchange.pathParam("form"))
                                : null)
                .with("retrySignInUrl", signIn ? SignInPages.link(exchange) : null)
                .with("indexUrl", exchange.links().page())
                .send("error");
    }
}
