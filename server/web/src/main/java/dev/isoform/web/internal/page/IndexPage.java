package dev.isoform.web.internal.page;

import dev.isoform.engine.Plan;
import dev.isoform.model.Labels;
import dev.isoform.model.Permissions.Operation;
import dev.isoform.submit.Desk;
import dev.isoform.web.internal.FormLabels;
import dev.isoform.web.internal.WebContext;
import dev.isoform.web.internal.http.Exchange;
import dev.isoform.web.internal.http.Links;
import java.util.Map;

/** The list of the forms that the caller may fill in or read. */
public final class IndexPage {
    private final WebContext web;
    private final PageLayout layout;

    public IndexPage(WebContext web, PageLayout layout) {
        this.web = web;
        this.layout = layout;
    }

    public void show(Exchange exchange) {
        PageTexts texts = PageTexts.of(exchange, web);
        Links links = exchange.links();
        layout.page(exchange, texts, texts.get("server.forms"))
                .with(
                        "forms",
                        web.desks(exchange)
                                .map(desk -> card(desk, links, texts))
                                .toList())
                .send("index");
    }

    private Map<String, ?> card(Desk desk, Links links, PageTexts texts) {
        Plan plan = desk.plan();
        String title = FormLabels.title(plan);
        String inbox = links.page(plan.name(), "inbox");
        boolean fills = desk.allows(Operation.CREATE);
        return Map.of(
                "name",
                title,
                "help",
                FormLabels.text(plan, Labels.Kind.HELP),
                "url",
                fills ? links.page(plan.name()) : inbox,
                "hasInbox",
                fills && web.hasInbox(desk),
                "inboxUrl",
                inbox,
                "inboxLabel",
                texts.get("server.inbox.of", "form", title));
    }
}
