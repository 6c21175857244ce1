package dev.isoform.web.internal.page;

import dev.isoform.spi.Caller;
import dev.isoform.web.internal.WebContext;
import dev.isoform.web.internal.asset.AssetRoutes;
import dev.isoform.web.internal.guard.CallerResolver;
import dev.isoform.web.internal.http.Exchange;
import dev.isoform.web.internal.http.HttpStatus;
import dev.isoform.web.internal.http.Links;
import java.util.Optional;
import java.util.function.Function;

/** Lets a person hand in a token once, which a cookie then carries. A token never stands in a path or a query. */
public final class SignInPages {
    /** Browsers drop a larger cookie without a word. */
    private static final String TOKEN = "[\\w.~+/=-]{1,4000}";

    private final WebContext web;
    private final PageLayout layout;
    private final Function<String, Optional<Caller>> tokens;

    public SignInPages(WebContext web, PageLayout layout, Function<String, Optional<Caller>> tokens) {
        this.web = web;
        this.layout = layout;
        this.tokens = tokens;
    }

    /** The sign-in page, which leads back to the page of this request. */
    static String link(Exchange exchange) {
        Links links = exchange.links();
        return Links.with(
                links.keepingLook(links.of("signin")),
                "next",
                links.keepingLook(exchange.request().path()));
    }

    static void forget(Exchange exchange) {
        if (exchange.cookie(CallerResolver.COOKIE) != null) {
            setCookie(exchange, "; Max-Age=0");
        }
    }

    public void show(Exchange exchange) {
        show(exchange, false);
    }

    public void signOut(Exchange exchange) {
        forget(exchange);
        exchange.redirect(next(exchange));
    }

    public void signIn(Exchange exchange) {
        web.bodies.readText(exchange, "token", typed -> {
            String token = typed.strip().replaceFirst("^Bearer +", "");
            if (token.matches(TOKEN) && tokens.apply(token).isPresent()) {
                setCookie(exchange, token);
                exchange.redirect(next(exchange));
            } else {
                show(exchange.status(HttpStatus.UNAUTHORIZED), true);
            }
        });
    }

    private static void setCookie(Exchange exchange, String value) {
        String origin = exchange.header("Origin");
        boolean secure = exchange.request().isSecure() || (origin != null && origin.startsWith("https:"));
        exchange.addHeader(
                "Set-Cookie",
                CallerResolver.COOKIE + "=" + value + "; Path="
                        + exchange.links().of("") + "; HttpOnly; SameSite=Lax" + (secure ? "; Secure" : ""));
    }

    /** Only a path on this server, so that a link cannot use the page to send someone elsewhere. */
    private String next(Exchange exchange) {
        String next = exchange.queryParam("next");
        boolean local = next != null && next.length() < 2000 && next.matches("/(?!/)[\\w./~%?&=+-]*");
        return next != null && local ? next : exchange.links().page();
    }

    private void show(Exchange exchange, boolean refused) {
        PageTexts texts = PageTexts.of(exchange, web);
        layout.page(exchange, texts, texts.get("server.signIn"))
                .script(AssetRoutes.SIGN_IN)
                .with("refused", refused)
                .send("signin");
    }
}
