package dev.isoform.javalin;

import static io.javalin.http.HandlerType.DELETE;
import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.HEAD;
import static io.javalin.http.HandlerType.PATCH;
import static io.javalin.http.HandlerType.POST;

import dev.isoform.model.Permissions.Operation;
import dev.isoform.submit.Desk;
import dev.isoform.submit.Export;
import dev.isoform.submit.SubmissionView;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.io.EofException;
import org.jspecify.annotations.Nullable;

/** The part of the API that creates, gives out, changes and deletes records. */
final class RecordRoutes {
    private static final int DEFAULT_PAGE_SIZE = 50;
    private static final int MAX_PAGE_SIZE = 1000;

    @FunctionalInterface
    private interface Source {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Site site;

    RecordRoutes(Site site) {
        this.site = site;
    }

    void addTo(Routes routes) {
        routes.api(POST, "/{form}/submissions", this::create);
        routes.api(GET, "/{form}/submissions", this::list);
        routes.api(GET, "/{form}/submissions.csv", this::export);
        routes.api(GET, "/{form}/submissions/{id}", this::read);
        routes.api(PATCH, "/{form}/submissions/{id}", this::patch);
        routes.api(DELETE, "/{form}/submissions/{id}", this::delete);
        routes.api(GET, "/{form}/submissions/{id}/files/{file}", this::download);
    }

    private void create(Context context) {
        Desk desk = site.desk(context);
        desk.require(Operation.CREATE);
        site.bodies.read(context, desk.plan(), post -> {
            SubmissionView record = desk.create(post.withIdempotencyKey(idempotencyKey(context)));
            context.status(HttpStatus.CREATED)
                    .header(Header.LOCATION, site.links(context).api(form(context), "submissions", record.id()));
            send(context, record);
        });
    }

    /** The header's standard wants quotes around the key, and most clients send none. */
    private static @Nullable String idempotencyKey(Context context) {
        String key = context.header("Idempotency-Key");
        return key == null ? null : key.replaceAll("^\"|\"$", "");
    }

    private void read(Context context) {
        send(context, site.desk(context).read(context.pathParam("id")));
    }

    private void patch(Context context) {
        Desk desk = site.desk(context);
        desk.require(Operation.UPDATE);
        site.bodies.read(
                context,
                desk.plan(),
                post -> send(context, desk.patch(context.pathParam("id"), post, ifMatch(context))));
    }

    private void delete(Context context) {
        site.desk(context).delete(context.pathParam("id"), ifMatch(context));
        context.status(HttpStatus.NO_CONTENT);
    }

    private static List<String> ifMatch(Context context) {
        String header = context.header(Header.IF_MATCH);
        return header == null || header.equals("*") ? List.of() : EntityTags.parse(header);
    }

    private void list(Context context) {
        Desk desk = site.desk(context);
        desk.require(Operation.READ);
        String limit = Callers.parameter(context, "limit");
        String order = Callers.parameter(context, "order");
        if (order != null && !order.equals("oldest") && !order.equals("newest")) {
            throw new BadRequestResponse("The order must be oldest or newest.");
        }
        Desk.Listing page = desk.list(Callers.parameter(context, "after"), pageSize(limit), "newest".equals(order));
        String url = site.links(context).api(form(context), "submissions");
        url = Links.with(Links.with(url, "limit", limit), "order", order);
        Replies.json(
                context,
                Replies.object(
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
            throw new BadRequestResponse("The limit must be a whole number from 1 to " + MAX_PAGE_SIZE + ".");
        }
        return Math.min(Integer.parseInt(limit), MAX_PAGE_SIZE);
    }

    private void export(Context context) throws IOException {
        Export export = site.desk(context).export();
        attach(context, form(context) + ".csv", "text/csv; charset=utf-8", export::writeTo);
    }

    private void download(Context context) throws IOException {
        Desk.Download file = site.desk(context).download(context.pathParam("id"), context.pathParam("file"));
        try (InputStream content = file.content()) {
            context.minSizeForCompression(Integer.MAX_VALUE);
            attach(context, file.name(), inert(file.type()), content::transferTo);
        }
    }

    /** A script or a stylesheet would count as the site's own, even as an attachment. */
    private static String inert(String type) {
        return type.contains("script") || type.equals("text/css") ? "application/octet-stream" : type;
    }

    /** Streams a file that no browser will show or run, and that cannot be taken for whole if it breaks off. */
    private static void attach(Context context, String name, String type, Source source) throws IOException {
        String ascii = name.replaceAll("[^\\w. ()-]", "_");
        context.contentType(type)
                .header(Header.CONTENT_SECURITY_POLICY, "default-src 'none'; sandbox")
                .header(
                        Header.CONTENT_DISPOSITION,
                        "attachment; filename=\"" + ascii + "\"; filename*=UTF-8''" + Links.encode(name));
        if (context.method().equals(HEAD)) {
            return;
        }
        try {
            source.writeTo(context.outputStream());
        } catch (IOException | RuntimeException e) {
            // Closing the connection leaves out the mark that ends a whole reply.
            ServletContextRequest.getServletContextRequest(context.req())
                    .getConnectionMetaData()
                    .getConnection()
                    .getEndPoint()
                    .close();
            if (!(e instanceof EofException)) { // else the reader has left, which is no failure
                throw e;
            }
        }
    }

    private static void send(Context context, SubmissionView record) {
        Replies.json(context.header(Header.ETAG, EntityTags.quote(record.etag())), body(record));
    }

    private static Object body(SubmissionView record) {
        return Replies.object("id", record.id(), "data", record.data());
    }

    private static String form(Context context) {
        return context.pathParam("form");
    }
}
