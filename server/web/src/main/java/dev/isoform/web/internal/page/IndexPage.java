package dev.isoform.javalin;

import static io.javalin.http.HandlerType.GET;

import dev.isoform.engine.Plan;
import dev.isoform.model.Labels;
import dev.isoform.model.Permissions.Operation;
import dev.isoform.submit.Desk;
import io.javalin.http.Context;
import java.util.List;

/** The list of the forms that the caller may fill in or read. */
final class IndexPage {
    private final Site site;
    private final Shell shell;

    IndexPage(Site site, Shell shell) {
        this.site = site;
        this.shell = shell;
    }

    void addTo(Routes routes) {
        routes.page(GET, "/forms", this::show);
        if (site.options.standalone) {
            routes.page(GET, "/", this::show);
        }
    }

    private void show(Context context) {
        Words words = Words.of(context, site);
        Links links = site.links(context);
        List<Html> cards =
                site.desks(context).map(desk -> card(desk, links, words)).toList();
        Html list = cards.isEmpty()
                ? Html.of("<p class=\"iso-empty\">{}</p>", words.get("server.forms.none"))
                : Html.of("<ul class=\"iso-cards\">\n{}</ul>", cards);
        String title = words.get("server.forms");
        shell.page(context, words, title).send(Html.of("<h1>{}</h1>\n{}", title, list));
    }

    private Html card(Desk desk, Links links, Words words) {
        Plan plan = desk.plan();
        String title = Shell.title(plan);
        String help = Shell.text(plan, Labels.Kind.HELP);
        String inbox = links.page(plan.name(), "inbox");
        boolean fills = desk.allows(Operation.CREATE);
        return Html.of(
                "<li><a href=\"{}\" dir=\"auto\">{}</a>{}{}</li>\n",
                fills ? links.page(plan.name()) : inbox,
                title,
                Html.of("<p dir=\"auto\">{}</p>", help).onlyIf(!help.isEmpty()),
                Html.of(
                                "<p class=\"iso-more\"><a href=\"{}\" aria-label=\"{}\">{}</a></p>",
                                inbox,
                                words.get("server.inbox.of", "form", title),
                                words.get("server.inbox"))
                        .onlyIf(fills && site.hasInbox(desk)));
    }
}
