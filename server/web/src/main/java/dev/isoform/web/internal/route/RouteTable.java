package dev.isoform.web.internal.route;

import static dev.isoform.web.internal.route.Route.Kind.API;
import static dev.isoform.web.internal.route.Route.Kind.ASSET;
import static dev.isoform.web.internal.route.Route.Kind.FORM;
import static dev.isoform.web.internal.route.Route.Kind.PAGE;

import dev.isoform.web.internal.WebContext;
import dev.isoform.web.internal.api.DraftRoutes;
import dev.isoform.web.internal.api.FormRoutes;
import dev.isoform.web.internal.api.RecordRoutes;
import dev.isoform.web.internal.asset.AssetRoutes;
import dev.isoform.web.internal.page.FormPages;
import dev.isoform.web.internal.page.InboxPages;
import dev.isoform.web.internal.page.IndexPage;
import dev.isoform.web.internal.page.PageLayout;
import dev.isoform.web.internal.page.SignInPages;
import java.util.ArrayList;
import java.util.List;

/** Every route. The first that matches wins, so the busiest come first, and a fixed segment before a parameter. */
final class RouteTable {
    private RouteTable() {}

    /** {@link Router} adds HEAD, OPTIONS and the refusals of other methods. */
    static List<Route> of(WebContext web, AssetRoutes assets, PageLayout layout, FormPages pages) {
        FormRoutes forms = new FormRoutes(web);
        RecordRoutes records = new RecordRoutes(web);

        DraftRoutes drafts = new DraftRoutes(web);
        InboxPages inbox = new InboxPages(web, layout);
        IndexPage index = new IndexPage(web, layout);
        List<Route> routes = new ArrayList<>(List.of(
                new Route(API, "POST", "/api/forms/{form}/validate", forms::validate),
                new Route(API, "POST", "/api/forms/{form}/state", forms::state),
                new Route(API, "POST", "/api/forms/{form}/options/{path}", forms::options),
                new Route(API, "GET", "/api/forms/{form}", forms::plan),
                new Route(API, "POST", "/api/forms/{form}/prefill", forms::prefill),
                new Route(API, "GET", "/api/forms/{form}/captcha", forms::captcha),
                new Route(API, "GET", "/api/forms", forms::forms),
                new Route(API, "GET", "/openapi.json", forms::describe),
                new Route(API, "POST", "/api/forms/{form}/submissions", records::create),
                new Route(API, "GET", "/api/forms/{form}/submissions", records::list),
                new Route(API, "GET", "/api/forms/{form}/submissions.csv", records::export),
                new Route(API, "GET", "/api/forms/{form}/submissions/{id}", records::read),
                new Route(API, "PATCH", "/api/forms/{form}/submissions/{id}", records::patch),
                new Route(API, "DELETE", "/api/forms/{form}/submissions/{id}", records::delete),
                new Route(API, "GET", "/api/forms/{form}/submissions/{id}/files/{file}", records::download),
                new Route(API, "POST", "/api/forms/{form}/drafts", drafts::create),
                new Route(API, "GET", "/api/forms/{form}/drafts/{key}", drafts::read),
                new Route(API, "PUT", "/api/forms/{form}/drafts/{key}", drafts::replace),
                new Route(API, "DELETE", "/api/forms/{form}/drafts/{key}", drafts::delete),
                new Route(ASSET, "GET", "/healthz", forms::health),
                new Route(PAGE, "GET", "/forms", index::show),
                new Route(PAGE, "GET", "/forms/{form}", pages::showBlank),
                new Route(FORM, "POST", "/forms/{form}", pages::submit),
                new Route(PAGE, "GET", "/forms/{form}/sent", pages::showSent),
                new Route(PAGE, "GET", "/forms/{form}/inbox", inbox::inbox),
                new Route(PAGE, "GET", "/forms/{form}/resume/{key}", pages::showDraft),
                new Route(FORM, "POST", "/forms/{form}/resume/{key}", pages::submit),
                new Route(PAGE, "GET", "/forms/{form}/{id}", pages::showRecord),
                new Route(FORM, "POST", "/forms/{form}/{id}", pages::save),
                new Route(PAGE, "GET", "/forms/{form}/{id}/delete", inbox::confirm),
                new Route(PAGE, "POST", "/forms/{form}/{id}/delete", inbox::delete)));
        for (String name : assets.names()) {
            routes.add(new Route(ASSET, "GET", "/" + name, exchange -> assets.send(exchange, name)));
        }
        if (web.settings.tokens != null) {
            SignInPages signIn = new SignInPages(web, layout, web.settings.tokens);
            routes.add(new Route(PAGE, "GET", "/signin", signIn::show));
            routes.add(new Route(PAGE, "POST", "/signin", signIn::signIn));
            routes.add(new Route(PAGE, "POST", "/signout", signIn::signOut));
        }
        if (web.settings.standalone) {
            routes.add(new Route(PAGE, "GET", "/", index::show));
        }
        return routes;
    }
}
