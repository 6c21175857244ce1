package dev.isoform.javalin;

import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.POST;

import dev.isoform.engine.Plan;
import dev.isoform.model.Permissions.Operation;
import dev.isoform.submit.Desk;
import dev.isoform.submit.SubmissionView;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;

/** A form's records, newest first, and the page that asks before one is deleted. */
final class InboxPages {
    private static final int PAGE_SIZE = 25;

    private final Site site;
    private final Shell shell;

    InboxPages(Site site, Shell shell) {
        this.site = site;
        this.shell = shell;
    }

    void addTo(Routes routes) {
        routes.page(GET, "/forms/{form}/inbox", this::inbox);
        routes.page(GET, "/forms/{form}/{id}/delete", this::confirm);
        routes.page(POST, "/forms/{form}/{id}/delete", this::delete);
    }

    private void inbox(Context context) {
        Desk desk = site.desk(context);
        String after = Callers.parameter(context, "after");
        Desk.Listing listing = desk.list(after, PAGE_SIZE, true);
        Plan plan = desk.plan();
        String form = plan.name();
        Words words = Words.of(plan);
        Links links = site.links(context);
        String self = links.page(form, "inbox");
        String title = words.get("server.inbox.of", "form", Shell.title(plan));
        boolean empty = listing.items().isEmpty();
        Html tools = Shell.buttons(
                Shell.button(links.page(form), words.get("server.inbox.new")).onlyIf(desk.allows(Operation.CREATE)),
                Shell.minorButton(links.api(form, "submissions.csv"), words.get("server.inbox.export"))
                        .onlyIf(!empty));
        Html deleted = Html.notice(words.get("server.deleted"));
        Html paging = Shell.buttons(
                Shell.minorButton(self, words.get("server.inbox.newest")).onlyIf(after != null),
                Shell.minorButton(Links.with(self, "after", listing.next()), words.get("server.inbox.older"))
                        .onlyIf(listing.next() != null));
        shell.page(context, words, title)
                .wide()
                .send(Html.of(
                        "<div class=\"iso-top\"><h1 id=\"title\">{}</h1>{}</div>\n{}{}{}",
                        title,
                        tools,
                        deleted.onlyIf(context.queryParam("deleted") != null),
                        empty
                                ? Html.of("<p class=\"iso-empty\">{}</p>", words.get("server.inbox.none"))
                                : new RecordTable(listing.items(), words, links).html(),
                        paging.onlyIf(after != null || listing.next() != null)));
    }

    private void confirm(Context context) {
        Desk desk = site.desk(context);
        desk.require(Operation.DELETE);
        SubmissionView record = desk.read(context.pathParam("id"));
        Plan plan = record.plan();
        Words words = Words.of(plan);
        Links links = site.links(context);
        String title = words.get("server.delete.ask");
        Html buttons = Shell.buttons(
                Html.of("<button class=\"iso-button iso-danger\">{}</button>", words.get("server.delete")),
                Shell.minorButton(links.page(plan.name(), record.id()), words.get("server.delete.cancel")));
        shell.page(context, words, title)
                .link(links.page(plan.name(), "inbox"), words.get("server.inbox"))
                .send(Html.of(
                        """
                        <h1>{}</h1>
                        <p class="iso-about"><span><bdi>{}</bdi> · {} {}</span></p>
                        <p>{}</p>
                        <form method="post"><input type="hidden" name="_etag" value="{}">{}</form>""",
                        title,
                        Shell.title(plan),
                        words.get("server.received"),
                        words.time(record.created()),
                        words.get("server.delete.help"),
                        record.etag(),
                        buttons));
    }

    private void delete(Context context) {
        Desk desk = site.desk(context);
        desk.require(Operation.DELETE);
        site.bodies.readText(context, "_etag", etag -> {
            desk.delete(context.pathParam("id"), etag.isEmpty() ? List.of() : List.of(etag));
            String inbox = site.links(context).page(context.pathParam("form"), "inbox");
            context.redirect(Links.with(inbox, "deleted", "1"), HttpStatus.SEE_OTHER);
        });
    }
}
