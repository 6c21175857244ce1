package dev.isoform.web.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.engine.Plan;
import dev.isoform.spi.Caller;
import dev.isoform.theme.Theme;
import dev.isoform.web.CsrfToken;
import dev.isoform.web.internal.WebContext;
import dev.isoform.web.internal.asset.AssetRoutes;
import dev.isoform.web.internal.guard.CallerResolver;
import dev.isoform.web.internal.http.Exchange;
import dev.isoform.web.internal.http.Links;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What every page has around its content: the head, the bar at the top, and the headers that protect it. */
public final class PageLayout {
    /** Bootstrap draws its ticks and arrows with {@code data:} images. */
    private static final String IMAGES = "img-src 'self' data:";

    private static final String POLICY =
            "default-src 'self'; " + IMAGES + "; object-src 'none'; base-uri 'none'; form-action 'self'";
    private static final Pattern ORIGIN = Pattern.compile("(?i)(https?://[a-z0-9.-]+(?::[0-9]+)?)/");

    private static final List<String> TEMPLATES = List.of(
            "layout", "assets", "csrf", "index", "form", "sent", "inbox", "delete", "signin", "error", "failure",
            "unsent");

    private final WebContext web;
    private final AssetRoutes assets;
    private final TemplateSet templates;
    private final String policy;

    public PageLayout(WebContext web, AssetRoutes assets) {
        this.web = web;
        this.assets = assets;
        this.templates = new TemplateSet("dev/isoform/web/templates", web.settings.templates);
        this.policy = Objects.requireNonNullElse(
                web.settings.contentSecurityPolicy,
                (POLICY + "; frame-ancestors 'self' " + String.join(" ", web.settings.origins)).trim());
        if (web.settings.templates != null) {
            TEMPLATES.forEach(templates::check);
        }
    }

    /** A page with no form, in the plain theme. */
    OutgoingPage page(Exchange exchange, PageTexts texts, String title) {
        return new OutgoingPage(exchange, texts, Theme.plain(), title);
    }

    /** A page in the plan's language and theme. */
    OutgoingPage page(Exchange exchange, Plan plan, String title) {
        return new OutgoingPage(exchange, PageTexts.of(plan), plan.theme(), title);
    }

    /** One page on its way out. Its template and the layout see the same variables. */
    final class OutgoingPage {
        private final Exchange exchange;
        private final PageTexts texts;
        private final Map<String, @Nullable Object> variables = new HashMap<>();
        private final List<Map<String, ?>> scripts = new ArrayList<>();
        private final List<Map<String, ?>> trail = new ArrayList<>();
        private String pagePolicy = policy;

        private OutgoingPage(Exchange exchange, PageTexts texts, Theme theme, String title) {
            this.exchange = exchange;
            this.texts = texts;
            with("title", title);
            with("locale", texts.locale().toLanguageTag());
            with("direction", texts.direction());
            with("theme", theme.name());
            with("iconUrl", assets.link(exchange, AssetRoutes.ICON));
            with(
                    "stylesheets",
                    theme.stylesheets().stream()
                            .map(name -> assets.link(exchange, name))
                            .toList());
            with("pageStylesheet", assets.link(exchange, AssetRoutes.PAGE_STYLES));
            with("afterClick", exchange.request().method().equals("POST"));
            with("scripts", scripts);
            with("trail", trail);
            link(exchange.links().page(), texts.get("server.forms"));
        }

        /** Sets a variable. A section on one that is null, false or empty is left out. */
        OutgoingPage with(String name, @Nullable Object value) {
            variables.put(name, value);
            return this;
        }

        /** Loads one of the server's scripts, if it has it. */
        OutgoingPage script(String name) {
            if (assets.has(name)) {
                // The application's script is a classic one, so that its functions are global.
                scripts.add(Map.of("url", assets.link(exchange, name), "module", !name.equals(AssetRoutes.ACTIONS)));
            }
            return this;
        }

        /** Lets the page load the pictures of the plan's options, unless the application has set a policy of its own. */
        OutgoingPage allowPictures(Plan plan) {
            if (web.settings.contentSecurityPolicy == null) {
                String origins = plan.fields().stream()
                        .flatMap(field -> field.options().stream())
                        .map(option -> ORIGIN.matcher(Objects.requireNonNullElse(option.image(), "")))
                        .filter(Matcher::lookingAt)
                        .map(found -> " " + found.group(1))
                        .distinct()
                        .collect(Collectors.joining());
                pagePolicy = policy.replace(IMAGES, IMAGES + origins);
            }
            return this;
        }

        /** Adds a link to the bar. */
        OutgoingPage link(String url, String text) {
            trail.add(Map.of("url", url, "text", text));
            return this;
        }

        /** The tags that load the theme's stylesheets and the scripts. */
        String assetsHtml() {
            return templates.render("assets", variables, texts);
        }

        /** Sends the template of this name inside the layout. */
        void send(String template) {
            CsrfToken csrf = exchange.request().csrfToken();
            with(
                    "csrf",
                    csrf == null
                            ? null
                            : Map.of("header", csrf.headerName(), "name", csrf.parameterName(), "value", csrf.value()));
            with("navigationHtml", exchange.request().navigation());
            addAccount();
            with("contentHtml", templates.render(template, variables, texts));
            exchange.header("Content-Security-Policy", pagePolicy)
                    // With no-referrer, a post would lose its Origin too.
                    .header("Referrer-Policy", mayHaveKeyInAddress() ? "strict-origin" : "same-origin")
                    .header("Content-Language", texts.locale().toLanguageTag())
                    .contentType("text/html; charset=utf-8")
                    .send(templates.render("layout", variables, texts).getBytes(UTF_8));
        }

        /** A draft's page has, and so has the sign-in page that leads back to one. */
        private boolean mayHaveKeyInAddress() {
            return exchange.isFor("key") || exchange.queryParam("next") != null;
        }

        private void addAccount() {
            Caller caller = exchange.knownCaller();
            if (web.settings.tokens == null || caller == null) {
                return;
            }
            if (caller.subject() == null) {
                with("signInUrl", SignInPages.link(exchange));
                return;
            }
            with("user", caller.subject());
            if (exchange.cookie(CallerResolver.COOKIE) != null) {
                Links links = exchange.links();
                with("signOutUrl", links.keepingLook(links.of("signout")));
                script(AssetRoutes.SIGN_IN);
            }
        }
    }
}
