package dev.isoform.web.internal.page;

import dev.isoform.spi.Caller;
import dev.isoform.web.internal.WebContext;
import dev.isoform.web.internal.asset.AssetRoutes;
import dev.isoform.web.internal.guard.CallerResolver;
import dev.isoform.web.internal.guard.DraftOwner;
import dev.isoform.web.internal.http.Exchange;
import dev.isoform.web.internal.http.HttpStatus;
import dev.isoform.web.internal.http.Links;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lets a person hand in a token once, which a cookie then carries. A token never stands in a path or a query. */
public final class SignInPages {
    /** Browsers drop a larger cookie without a word. */
    private static final String TOKEN = "[\\w.~+/=-]{1,4000}";

    private static final long A_YEAR = Duration.ofDays(365).toSeconds();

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

    /** The sign-in page for someone whose answers wait in another tab; null if signing in would not help. */
    static @Nullable String linkForNewTab(Exchange exchange, WebContext web) {
        int status = exchange.statusCode();
        if (web.settings.tokens == null || (status != HttpStatus.UNAUTHORIZED && status != HttpStatus.FORBIDDEN)) {
            return null;
        }
        String page = exchange.links().keepingLook(exchange.links().of("signin"));
        return Links.with(page, "next", Links.with(page, "done", "1"));
    }

    static void forget(Exchange exchange) {
        if (exchange.cookie(CallerResolver.COOKIE) != null) {
            setCookie(exchange, CallerResolver.COOKIE, "; Max-Age=0");
        }
    }

    public void show(Exchange exchange) {
        show(exchange, false);
    }

    public void signOut(Exchange exchange) {
        forget(exchange);
        setCookie(exchange, DraftOwner.SIGNED_OUT_COOKIE, System.currentTimeMillis() + "; Max-Age=" + A_YEAR);
        exchange.redirect(next(exchange));
    }

    public void signIn(Exchange exchange) {
        web.bodies.readText(exchange, "token", typed -> {
            String token = typed.strip().replaceFirst("^Bearer +", "");
            if (token.matches(TOKEN) && tokens.apply(token).isPresent()) {
                setCookie(exchange, CallerResolver.COOKIE, token);
                exchange.redirect(next(exchange));
            } else {
                show(exchange.status(HttpStatus.UNAUTHORIZED), true);
            }
        });
    }

    private static void setCookie(Exchange exchange, String name, String value) {
        String origin = exchange.header("Origin");
        boolean secure = exchange.request().isSecure() || (origin != null && origin.startsWith("https:"));
        exchange.addHeader(
                "Set-Cookie",
                name + "=" + value + "; Path=" + exchange.links().of("") + "; HttpOnly; SameSite=Lax"
                        + (secure ? "; Secure" : ""));
    }

    /** Only a path on this server, so that a link cannot use the page to send someone elsewhere. */
    private String next(Exchange exchange) {
        String next = exchange.queryParam("next");
        boolean local = next != null && next.length() < 2000 && next.matches("/(?!/)[\\w./~%?&=+-]*");
        return next != null && local ? next : exchange.links().page();
    }

    private void show(Exchange exchange, boolean refused) {
        PageTexts texts = PageTexts.of(exchange, web);
        String token = exchange.cookie(CallerResolver.COOKIE);
        boolean done = exchange.parameter("done") != null
                && token != null
                && tokens.apply(token).isPresent();
        layout.page(exchange, texts, texts.get("server.signIn"))
                .script(AssetRoutes.SIGN_IN)
                .with("refused", refused)
                .with("done", done)
                .send("signin");
    }
}
