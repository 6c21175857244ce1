package dev.isoform.javalin;

import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.POST;

import dev.isoform.engine.Plan;
import dev.isoform.model.Labels;
import dev.isoform.model.Permissions.Operation;
import dev.isoform.submit.Desk;
import io.javalin.http.Context;

/** The routes of a form's pages: new, for a record, and sent. */
final class FormPages {
    private final Site site;
    private final Shell shell;

    FormPages(Site site, Shell shell) {
        this.site = site;
        this.shell = shell;
    }

    void addTo(Routes routes) {
        routes.page(GET, "/forms/{form}", context -> blank(context).show());
        routes.page(POST, "/forms/{form}", context -> blank(context).answer());
        routes.page(GET, "/forms/{form}/sent", this::sent);
        routes.page(
                GET,
                "/forms/{form}/{id}",
                context -> record(context, Operation.READ).show());
        routes.page(
                POST,
                "/forms/{form}/{id}",
                context -> record(context, Operation.UPDATE).answer());
    }

    private FormPage blank(Context context) {
        Desk desk = site.desk(context);
        desk.require(Operation.CREATE);
        return new FormPage(site, shell, context, desk, null);
    }

    private FormPage record(Context context, Operation operation) {
        Desk desk = site.desk(context);
        desk.require(operation);
        return new FormPage(site, shell, context, desk, desk.read(context.pathParam("id")));
    }

    private void sent(Context context) {
        Desk desk = site.desk(context);
        desk.require(Operation.CREATE);
        Plan plan = desk.plan();
        Words words = Words.of(plan);
        Links links = site.links(context);
        Html accept = Html.label(plan.labels(), Labels.Kind.ACCEPT);
        String id = Callers.parameter(context, "record");
        Html view = id == null || !site.hasInbox(desk)
                ? Html.NOTHING
                : Shell.button(links.page(plan.name(), id), words.get("server.sent.view"));
        shell.page(context, plan, words.get("server.sent") + " – " + Shell.title(plan))
                .send(Html.of(
                        "{}\n{}\n{}",
                        FormPage.heading(plan),
                        Html.notice(accept.equals(Html.NOTHING) ? words.get("ui.sent") : accept),
                        Shell.buttons(
                                view, Shell.minorButton(links.page(plan.name()), words.get("server.sent.again")))));
    }
}
