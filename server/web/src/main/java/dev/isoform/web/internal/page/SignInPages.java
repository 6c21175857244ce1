package dev.isoform.javalin;

import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.POST;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;

/** Lets a person hand in a token once, which a cookie then carries. A token never stands in a path or a query. */
final class SignInPages {
    /** Browsers drop a larger cookie without a word. */
    private static final String TOKEN = "[\\w.~+/=-]{1,4000}";

    private final Site site;
    private final Shell shell;
    private final TokenVerifier tokens;

    SignInPages(Site site, Shell shell, TokenVerifier tokens) {
        this.site = site;
        this.shell = shell;
        this.tokens = tokens;
    }

    void addTo(Routes routes) {
        routes.page(GET, "/signin", context -> show(context, false));
        routes.page(POST, "/signin", this::signIn);
        routes.page(POST, "/signout", context -> {
            forget(context, site);
            context.redirect(next(context), HttpStatus.SEE_OTHER);
        });
    }

    /** The sign-in page, which leads back to the page of this request. */
    static String link(Context context, Site site) {
        Links links = site.links(context);
        return Links.with(links.keepingLook(links.of("signin")), "next", links.keepingLook(context.path()));
    }

    static void forget(Context context, Site site) {
        if (context.cookie(Callers.COOKIE) != null) {
            setCookie(context, site, "; Max-Age=0");
        }
    }

    private void signIn(Context context) {
        site.bodies.readText(context, "token", typed -> {
            String token = typed.strip().replaceFirst("^Bearer +", "");
            if (token.matches(TOKEN) && tokens.verify(token).isPresent()) {
                setCookie(context, site, token);
                context.redirect(next(context), HttpStatus.SEE_OTHER);
            } else {
                show(context.status(HttpStatus.UNAUTHORIZED), true);
            }
        });
    }

    private static void setCookie(Context context, Site site, String value) {
        String origin = context.header("Origin");
        boolean secure = context.scheme().equals("https") || (origin != null && origin.startsWith("https:"));
        context.res()
                .addHeader(
                        "Set-Cookie",
                        Callers.COOKIE + "=" + value + "; Path="
                                + site.links(context).of("") + "; HttpOnly; SameSite=Lax" + (secure ? "; Secure" : ""));
    }

    /** Only a path on this server, so that a link cannot use the page to send someone elsewhere. */
    private String next(Context context) {
        String next = context.queryParam("next");
        boolean local = next != null && next.length() < 2000 && next.matches("/(?!/)[\\w./~%?&=+-]*");
        return next != null && local ? next : site.links(context).page();
    }

    private void show(Context context, boolean refused) {
        Words words = Words.of(context, site);
        Html body = Html.of(
                """
                <h1>{}</h1>
                <form method="post" class="iso-signin">
                <label for="token" class="iso-label">{}</label>
                <p id="token-help" class="iso-help">{}</p>
                {}<input id="token" class="iso-input" name="token" type="password" autocomplete="off" required aria-describedby="token-help{}>
                <button class="iso-button">{}</button>
                </form>""",
                words.get("server.signIn"),
                words.get("server.token"),
                words.get("server.token.help"),
                Html.of("<p id=\"token-error\" class=\"iso-error\">{}</p>", words.get("server.token.bad"))
                        .onlyIf(refused),
                new Html(refused ? " token-error\" aria-invalid=\"true\"" : "\""),
                words.get("server.signIn"));
        shell.page(context, words, words.get("server.signIn"))
                .script(AssetRoutes.SIGN_IN)
                .send(body);
    }
}
