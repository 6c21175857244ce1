package dev.isoform.web.internal.page;

import dev.isoform.engine.Plan;
import dev.isoform.model.Permissions.Operation;
import dev.isoform.submit.Desk;
import dev.isoform.web.FormMarkup;
import dev.isoform.web.internal.WebContext;
import dev.isoform.web.internal.asset.AssetRoutes;
import dev.isoform.web.internal.body.WeightedSemaphore;
import dev.isoform.web.internal.guard.CallerResolver;
import dev.isoform.web.internal.http.Exchange;

/** The routes of a form's pages: new, for a record, and sent. */
public final class FormPages {
    private final WebContext web;
    private final PageLayout layout;
    private final WeightedSemaphore drawing = new WeightedSemaphore(FormPage.MAX_ROW_FIELDS);

    public FormPages(WebContext web, PageLayout layout) {
        this.web = web;
        this.layout = layout;
    }

    public void showBlank(Exchange exchange) {
        blank(exchange).show();
    }

    /** A blank form for a page of the application's own. */
    public FormMarkup markup(Exchange exchange) {
        String form = blank(exchange).html();
        Plan plan = web.desk(exchange).plan();
        return new FormMarkup(
                layout.page(exchange, plan, "")
                        .script(AssetRoutes.ACTIONS)
                        .script(AssetRoutes.CLIENT)
                        .assetsHtml(),
                form);
    }

    public void submit(Exchange exchange) {
        FormPage page = blank(exchange);
        if (exchange.parameter(CallerResolver.GUEST) != null
                && web.callers.of(exchange).subject() == null) {
            SignInPages.forget(exchange);
        }
        page.answer();
    }

    public void showRecord(Exchange exchange) {
        record(exchange, Operation.READ).show();
    }

    public void save(Exchange exchange) {
        record(exchange, Operation.UPDATE).answer();
    }

    public void showDraft(Exchange exchange) {
        blank(exchange).draftPage().show();
    }

    private FormPage blank(Exchange exchange) {
        Desk desk = web.desk(exchange);
        desk.require(Operation.CREATE);
        return new FormPage(web, layout, drawing, exchange, desk, null);
    }

    private FormPage record(Exchange exchange, Operation operation) {
        Desk desk = web.desk(exchange);
        desk.require(operation);
        return new FormPage(web, layout, drawing, exchange, desk, desk.read(exchange.pathParam("id")));
    }

    public void showSent(Exchange exchange) {
        Desk desk = web.desk(exchange);
        desk.require(Operation.CREATE);
        Plan plan = desk.plan();
        SentPage.send(layout, exchange, plan, plan.labels(), web.hasInbox(desk) ? exchange.parameter("record") : null);
    }
}
