package dev.isoform.web.internal.page;

import dev.isoform.engine.Plan;
import dev.isoform.model.Permissions.Operation;
import dev.isoform.submit.Desk;
import dev.isoform.submit.RefusedException;
import dev.isoform.submit.SubmissionView;
import dev.isoform.web.internal.FormLabels;
import dev.isoform.web.internal.WebContext;
import dev.isoform.web.internal.http.EntityTags;
import dev.isoform.web.internal.http.Exchange;
import dev.isoform.web.internal.http.Links;
import java.util.List;

/** A form's records, newest first, and the page that asks before one is deleted. */
public final class InboxPages {
    private static final int PAGE_SIZE = 25;

    private final WebContext web;
    private final PageLayout layout;

    public InboxPages(WebContext web, PageLayout layout) {
        this.web = web;
        this.layout = layout;
    }

    public void inbox(Exchange exchange) {
        Desk desk = web.desk(exchange);
        String after = exchange.parameter("after");
        Desk.Listing listing = desk.list(after, PAGE_SIZE, true);
        Plan plan = desk.plan();
        String form = plan.name();
        PageTexts texts = PageTexts.of(plan);
        Links links = exchange.links();
        boolean deleted = exchange.queryParam("deleted") != null;
        String self = links.page(form, "inbox");
        layout.page(exchange, texts, texts.get("server.inbox.of", "form", FormLabels.title(plan)))
                .with("wide", true)
                .with("newUrl", desk.allows(Operation.CREATE) ? links.page(form) : null)
                .with("exportUrl", links.api(form, "submissions.csv"))
                .with("deleted", deleted)
                .with("afterClick", deleted)
                .with(
                        "table",
                        listing.items().isEmpty() ? null : new RecordTable(listing.items(), texts, links).variables())
                .with("paged", after != null || listing.next() != null)
                .with("newestUrl", after == null ? null : self)
                .with("olderUrl", listing.next() == null ? null : Links.with(self, "after", listing.next()))
                .send("inbox");
    }

    public void confirm(Exchange exchange) {
        Desk desk = web.desk(exchange);
        desk.require(Operation.DELETE);
        SubmissionView record = desk.read(exchange.pathParam("id"));
        Plan plan = record.plan();
        PageTexts texts = PageTexts.of(plan);
        Links links = exchange.links();
        layout.page(exchange, texts, texts.get("server.delete.ask"))
                .link(links.page(plan.name(), "inbox"), texts.get("server.inbox"))
                .with("form", FormLabels.title(plan))
                .with("received", texts.time(record.created()))
                .with("afterClick", true)
                .with("etag", record.etag())
                .with("recordUrl", links.page(plan.name(), record.id()))
                .send("delete");
    }

    public void delete(Exchange exchange) {
        Desk desk = web.desk(exchange);
        desk.require(Operation.DELETE);
        web.bodies.readText(exchange, "_etag", etag -> {
            try {
                desk.delete(exchange.pathParam("id"), etag.isEmpty() ? List.of() : EntityTags.parse(etag));
            } catch (RefusedException refused) {
                // A tag shows that the caller has seen the record. If it is gone now, this is a second try.
                if (refused.reason() != RefusedException.Reason.NOT_FOUND || etag.isEmpty()) {
                    throw refused;
                }
            }
            String inbox = exchange.links().page(exchange.pathParam("form"), "inbox");
            exchange.redirect(Links.with(inbox, "deleted", "1"));
        });
    }
}
