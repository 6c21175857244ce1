package dev.isoform.javalin;

import dev.isoform.engine.Plan;
import dev.isoform.model.Labels;
import dev.isoform.spi.Caller;
import dev.isoform.theme.Theme;
import dev.isoform.theme.internal.PlainText;
import io.javalin.http.Context;
import io.javalin.http.Header;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** What every page has around its content: the head, the bar at the top, and the headers that protect it. */
final class Shell {
    /** Bootstrap draws its ticks and arrows with {@code data:} images. */
    private static final String POLICY =
            "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'";

    private static final String DOCUMENT = """
            <!doctype html>
            <html lang="{}" dir="{}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{}</title>
            <link rel="icon" href="{}">
            {}</head>
            <body class="iso-page" data-theme="{}">
            <header class="iso-bar{}">{}</header>
            <main{}>
            {}
            </main>
            </body>
            </html>
            """;

    private final Site site;
    private final AssetRoutes assets;
    private final String policy;

    Shell(Site site, AssetRoutes assets) {
        this.site = site;
        this.assets = assets;
        this.policy = Objects.requireNonNullElse(
                site.options.contentSecurityPolicy,
                (POLICY + "; frame-ancestors 'self' " + String.join(" ", site.options.origins)).trim());
    }

    /** A form's heading as plain text, or else its name as words. */
    static String title(Plan plan) {
        String heading = text(plan, Labels.Kind.HEADING);
        return heading.isEmpty() ? PlainText.ofName(plan.name()) : heading;
    }

    /** One of a form's labels without its markup; empty if it has none. */
    static String text(Plan plan, Labels.Kind kind) {
        return Objects.requireNonNullElse(PlainText.of(plan.labels(), kind), "");
    }

    static Html button(String address, String text) {
        return Html.of("<a class=\"iso-button\" href=\"{}\">{}</a>", address, text);
    }

    static Html minorButton(String address, String text) {
        return Html.of("<a class=\"iso-button iso-secondary iso-outline\" href=\"{}\">{}</a>", address, text);
    }

    static Html buttons(Html... buttons) {
        return Html.of("<div class=\"iso-tools\">{}</div>", List.of(buttons));
    }

    /** A page with no form, in the plain theme. */
    Page page(Context context, Words words, String title) {
        return new Page(context, words, Theme.plain(), title);
    }

    /** A page in the plan's language and theme. */
    Page page(Context context, Plan plan, String title) {
        return new Page(context, Words.of(plan), plan.theme(), title);
    }

    /** One page on its way out. */
    final class Page {
        private final Context context;
        private final Words words;
        private final Theme theme;
        private final String title;
        private final List<Html> head = new ArrayList<>();
        private final List<Html> trail = new ArrayList<>();
        private boolean wide;

        private Page(Context context, Words words, Theme theme, String title) {
            this.context = context;
            this.words = words;
            this.theme = theme;
            this.title = title;
            theme.stylesheets().forEach(this::stylesheet);
            stylesheet(AssetRoutes.PAGE_STYLES);
            link(site.links(context).page(), words.get("server.forms"));
        }

        private void stylesheet(String name) {
            head.add(Html.of("<link rel=\"stylesheet\" href=\"{}\">\n", assets.link(context, name)));
        }

        /** Loads one of the server's scripts, if it has it. */
        Page script(String name) {
            // The application's script is a classic one, so that its functions are global.
            String kind = name.equals(AssetRoutes.ACTIONS) ? "defer" : "type=\"module\"";
            if (assets.has(name)) {
                head.add(Html.of("<script " + kind + " src=\"{}\"></script>\n", assets.link(context, name)));
            }
            return this;
        }

        /** Adds a link to the bar. */
        Page link(String address, String text) {
            trail.add(Html.of("<a href=\"{}\">{}</a>", address, text));
            return this;
        }

        Page wide() {
            wide = true;
            return this;
        }

        void send(Html content) {
            Html document = Html.of(
                    DOCUMENT,
                    words.locale().toLanguageTag(),
                    words.direction(),
                    title,
                    assets.link(context, AssetRoutes.ICON),
                    head,
                    theme.name(),
                    wide ? " iso-wide" : "",
                    bar(),
                    new Html(" class=\"iso-wide\"").onlyIf(wide),
                    content);
            context.header(Header.CONTENT_SECURITY_POLICY, policy)
                    .header(Header.REFERRER_POLICY, "same-origin")
                    .header(Header.CONTENT_LANGUAGE, words.locale().toLanguageTag())
                    .contentType("text/html; charset=utf-8")
                    .result(document.bytes());
        }

        private Html bar() {
            return Html.of(
                    "<nav aria-label=\"{}\">{}</nav><div>{}{}</div>",
                    words.get("server.navigation"),
                    trail,
                    new Html(site.options.navigation.apply(context)),
                    account());
        }

        private Html account() {
            Caller caller = Callers.known(context);
            if (site.options.tokens == null || caller == null) {
                return Html.NOTHING;
            }
            String subject = caller.subject();
            if (subject == null) {
                return Html.of("<a href=\"{}\">{}</a>", SignInPages.link(context, site), words.get("server.signIn"));
            }
            Links links = site.links(context);
            Html signOut = Html.of(
                    "<form method=\"post\" action=\"{}\"><button>{}</button></form>",
                    links.keepingLook(links.of("signout")),
                    words.get("server.signOut"));
            return Html.of("<bdi>{}</bdi>{}", subject, signOut.onlyIf(context.cookie(Callers.COOKIE) != null));
        }
    }
}
