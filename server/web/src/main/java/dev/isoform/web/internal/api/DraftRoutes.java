package dev.isoform.web.internal.api;

import dev.isoform.submit.Desk;
import dev.isoform.submit.DraftView;
import dev.isoform.submit.Drafts;
import dev.isoform.web.internal.WebContext;
import dev.isoform.web.internal.http.Exchange;
import dev.isoform.web.internal.http.HttpStatus;
import dev.isoform.web.internal.http.JsonReplies;
import dev.isoform.web.internal.http.Preconditions;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** The part of the API that keeps half-filled forms. */
public final class DraftRoutes {
    private final WebContext web;

    public DraftRoutes(WebContext web) {
        this.web = web;
    }

    public void create(Exchange exchange) {
        Desk desk = web.desk(exchange);
        Drafts drafts = desk.drafts();
        web.bodies.read(exchange, desk.plan(), post -> {
            DraftView draft = drafts.create(post).draft();
            exchange.status(HttpStatus.CREATED)
                    .header("Location", exchange.links().api(exchange.pathParam("form"), "drafts", draft.key()));
            send(exchange, draft);
        });
    }

    public void read(Exchange exchange) {
        send(exchange, web.desk(exchange).drafts().read(exchange.pathParam("key")));
    }

    public void replace(Exchange exchange) {
        Desk desk = web.desk(exchange);
        Drafts drafts = desk.drafts();
        web.bodies.read(
                exchange,
                desk.plan(),
                post -> send(
                        exchange,
                        drafts.save(exchange.pathParam("key"), post, ifMatch(exchange, drafts))
                                .draft()));
    }

    public void delete(Exchange exchange) {
        Drafts drafts = web.desk(exchange).drafts();
        drafts.delete(exchange.pathParam("key"), ifMatch(exchange, drafts));
        exchange.status(HttpStatus.NO_CONTENT);
    }

    private static List<String> ifMatch(Exchange exchange, Drafts drafts) {
        return Preconditions.of(exchange.request())
                .tagsForWrite(() -> drafts.read(exchange.pathParam("key")).etag());
    }

    private static void send(Exchange exchange, DraftView draft) {
        JsonReplies.json(
                exchange.tag(draft.etag()),
                JsonReplies.object(
                        "key", draft.key(),
                        "url", exchange.links().page(exchange.pathParam("form"), "resume", draft.key()),
                        "expires",
                                draft.expires().truncatedTo(ChronoUnit.SECONDS).toString(),
                        "data", draft.data()));
    }
}
