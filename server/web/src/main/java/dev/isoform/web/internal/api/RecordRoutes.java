package dev.isoform.web.internal.api;

import dev.isoform.model.Permissions.Operation;
import dev.isoform.submit.Desk;
import dev.isoform.submit.Export;
import dev.isoform.submit.Post;
import dev.isoform.submit.SubmissionView;
import dev.isoform.web.WebException;
import dev.isoform.web.internal.WebContext;
import dev.isoform.web.internal.http.Exchange;
import dev.isoform.web.internal.http.HttpStatus;
import dev.isoform.web.internal.http.JsonReplies;
import dev.isoform.web.internal.http.Links;
import dev.isoform.web.internal.http.Preconditions;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of the API that creates, gives out, changes and deletes records. */
public final class RecordRoutes {
    private static final int DEFAULT_PAGE_SIZE = 50;
    private static final int MAX_PAGE_SIZE = 1000;

    private final WebContext web;

    public RecordRoutes(WebContext web) {
        this.web = web;
    }

    public void create(Exchange exchange) {
        Desk desk = web.desk(exchange);
        desk.require(Operation.CREATE);
        web.bodies.read(exchange, desk.plan(), post -> {
            Post keyed = post.withIdempotencyKey(idempotencyKey(exchange));
            SubmissionView record = desk.create(
                    post.data().get("_draft") instanceof String draft ? keyed.withDraft(draft, List.of()) : keyed);
            exchange.status(HttpStatus.CREATED)
                    .header("Location", exchange.links().api(form(exchange), "submissions", record.id()));
            send(exchange, record);
        });
    }

    /** The header's standard wants quotes around the key, and most clients send none. */
    private static @Nullable String idempotencyKey(Exchange exchange) {
        String key = exchange.header("Idempotency-Key");
        return key == null ? null : key.replaceAll("^\"|\"$", "");
    }

    public void read(Exchange exchange) {
        send(exchange, web.desk(exchange).read(exchange.pathParam("id")));
    }

    public void patch(Exchange exchange) {
        Desk desk = web.desk(exchange);
        desk.require(Operation.UPDATE);
        web.bodies.read(
                exchange,
                desk.plan(),
                post -> send(
                        exchange,
                        desk.patch(
                                exchange.pathParam("id"),
                                post.withIdempotencyKey(idempotencyKey(exchange)),
                                ifMatch(exchange))));
    }

    public void delete(Exchange exchange) {
        web.desk(exchange).delete(exchange.pathParam("id"), ifMatch(exchange));
        exchange.status(HttpStatus.NO_CONTENT);
    }

    private List<String> ifMatch(Exchange exchange) {
        return Preconditions.of(exchange.request()).tagsForWrite(() -> {
            Desk desk = web.desk(exchange);
            return desk.allows(Operation.READ)
                    ? desk.read(exchange.pathParam("id")).etag()
                    : null;
        });
    }

    public void list(Exchange exchange) {
        Desk desk = web.desk(exchange);
        desk.require(Operation.READ);
        String limit = exchange.parameter("limit");
        String order = exchange.parameter("order");
        if (order != null && !order.equals("oldest") && !order.equals("newest")) {
            throw new WebException(HttpStatus.BAD_REQUEST, "The order must be oldest or newest.");
        }
        Desk.Listing page = desk.list(exchange.parameter("after"), pageSize(limit), "newest".equals(order));
        String url = exchange.links().api(form(exchange), "submissions");
        url = Links.with(Links.with(url, "limit", limit), "order", order);
        JsonReplies.json(
                exchange,
                JsonReplies.object(
                        "items",
                        page.items().stream().map(RecordRoutes::body).toList(),
                        "next",
                        page.next() == null ? null : Links.with(url, "after", page.next())));
    }

    private static int pageSize(@Nullable String limit) {
        if (limit == null) {
            return DEFAULT_PAGE_SIZE;
        }
        if (!limit.matches("[1-9][0-9]{0,8}")) {
            throw new WebException(
                    HttpStatus.BAD_REQUEST, "The limit must be a whole number from 1 to " + MAX_PAGE_SIZE + ".");
        }
        return Math.min(Integer.parseInt(limit), MAX_PAGE_SIZE);
    }

    public void export(Exchange exchange) throws IOException {
        Export export = web.desk(exchange).export();
        attach(exchange, form(exchange) + ".csv", "text/csv; charset=utf-8", export::writeTo);
    }

    public void download(Exchange exchange) throws IOException {
        Desk.Download file = web.desk(exchange).download(exchange.pathParam("id"), exchange.pathParam("file"));
        try (InputStream content = file.content()) {
            exchange.response().skipCompression();
            attach(exchange, file.name(), inert(file.type()), content::transferTo);
        }
    }

    /** A script or a stylesheet would count as the site's own, even as an attachment. */
    private static String inert(String type) {
        return type.contains("script") || type.equals("text/css") ? "application/octet-stream" : type;
    }

    /** Streams a file that no browser will show or run, and that cannot be taken for whole if it breaks off. */
    private static void attach(Exchange exchange, String name, String type, Exchange.BodyWriter writer)
            throws IOException {
        String ascii = name.replaceAll("[^\\w. ()-]", "_");
        exchange.tag(null)
                .contentType(type)
                .header("Content-Security-Policy", "default-src 'none'; sandbox")
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"" + ascii + "\"; filename*=UTF-8''" + Links.encode(name));
        exchange.stream(writer);
    }

    private static void send(Exchange exchange, SubmissionView record) {
        JsonReplies.json(exchange.tag(record.etag()), body(record));
    }

    private static Object body(SubmissionView record) {
        Map<String, Object> retired = record.retired();
        Map<String, Object> body = new LinkedHashMap<>();
        body.put("id", record.id());
        record.reference().ifPresent(reference -> body.put("reference", reference));
        body.put("data", record.data());
        if (!retired.isEmpty()) {
            body.put("retired", retired);
        }
        return body;
    }

    private static String form(Exchange exchange) {
        return exchange.pathParam("form");
    }
}
