package dev.isoform.web.internal.page;

import dev.isoform.engine.Plan;
import dev.isoform.model.Labels;
import dev.isoform.web.internal.FormLabels;
import dev.isoform.web.internal.http.Exchange;
import dev.isoform.web.internal.http.Links;
import org.jspecify.annotations.Nullable;

/** The page that follows a submit without scripts. */
final class SentPage {
    private SentPage() {}

    /**
     * @param labels the form's own
     * @param record the id of the record to link to, if any
     */
    static void send(PageLayout layout, Exchange exchange, Plan plan, Labels labels, @Nullable String record) {
        PageTexts texts = PageTexts.of(plan);
        Links links = exchange.links();
        String title = FormLabels.title(plan);
        layout.page(exchange, plan, texts.get("server.sent") + " – " + title)
                .with("headingHtml", FormLabels.html(labels, Labels.Kind.HEADING, title))
                .with("messageHtml", FormLabels.html(labels, Labels.Kind.ACCEPT, texts.get("ui.sent")))
                .with("recordUrl", record == null ? null : links.page(plan.name(), record))
                .with("afterClick", true)
                .with("formUrl", links.page(plan.name()))
                .send("sent");
    }
}
