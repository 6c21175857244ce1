package dev.isoform.javalin;

import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.POST;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.isoform.describe.OpenApi;
import dev.isoform.engine.Plan;
import dev.isoform.engine.Verdict;
import dev.isoform.model.Permissions.Operation;
import dev.isoform.submit.Desk;
import dev.isoform.submit.SubmissionView;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The part of the API that stores nothing: the forms, their plans, and what the browser asks while a person types. */
final class FormRoutes {
    private static final long MAX_CACHED_BYTES = 8 << 20;

    private final Site site;
    private final Cache<String, Asset> plans = Caffeine.newBuilder()
            .maximumWeight(MAX_CACHED_BYTES)
            .weigher((String etag, Asset plan) -> plan.weight())
            .build();

    FormRoutes(Site site) {
        this.site = site;
    }

    void addTo(Routes routes) {
        routes.api(POST, "/{form}/validate", this::validate);
        routes.api(POST, "/{form}/state", this::state);
        routes.api(POST, "/{form}/options/{path}", this::options);
        routes.api(GET, "/{form}", this::plan);
        routes.api(GET, "/{form}/captcha", this::captcha);
        routes.api(GET, "", this::forms);
        routes.document("/openapi.json", this::describe);
    }

    private void forms(Context context) {
        Links links = site.links(context);
        Replies.json(
                context,
                site.desks(context)
                        .map(Desk::plan)
                        .map(plan -> Replies.object(
                                "name", plan.name(),
                                "title", Shell.title(plan),
                                "plan", links.api(plan.name()),
                                "page", links.page(plan.name())))
                        .toList());
    }

    private void describe(Context context) throws IOException {
        OpenApi api = OpenApi.at(site.links(context).root());
        site.desks(context).forEach(desk -> {
            Set<Operation> allowed =
                    site.options.keepsRecords ? EnumSet.allOf(Operation.class) : EnumSet.of(Operation.CREATE);
            allowed.removeIf(operation -> !desk.allows(operation));
            api.add(desk.plan(), allowed);
        });
        api.writeTo(context.contentType(Replies.JSON).outputStream());
    }

    private void plan(Context context) {
        Desk desk = site.desk(context);
        Plan plan = plan(desk, record(context, desk));
        context.res().addHeader(Header.VARY, "Accept-Encoding, Accept-Language, Authorization, Cookie");
        // The tag is a digest of the plan itself, so neither this cache nor a browser's can give out another role's.
        plans.get(
                        plan.etag(),
                        etag -> new Asset(
                                Replies.JSON,
                                plan.json().getBytes(UTF_8),
                                EntityTags.parse(etag).get(0)))
                .send(context, "private, no-cache");
    }

    private void validate(Context context) {
        Desk desk = site.desk(context);
        site.bodies.read(context, desk.plan(), post -> {
            Verdict verdict = desk.validate(post);
            Replies.json(
                    context,
                    Replies.object(
                            "valid", verdict.valid(),
                            "data", verdict.data(),
                            "errors", verdict.errors(),
                            "ignored", verdict.ignored()));
        });
    }

    private void state(Context context) {
        Desk desk = site.desk(context);
        SubmissionView record = record(context, desk);
        Plan plan = plan(desk, record);
        site.bodies.read(context, plan, post -> Replies.json(context, plan.settle(desk.input(post, record))));
    }

    private void options(Context context) {
        Desk desk = site.desk(context);
        SubmissionView record = record(context, desk);
        Plan plan = plan(desk, record);
        String search = Objects.requireNonNullElse(context.queryParam("q"), "");
        site.bodies.read(
                context,
                plan,
                post -> Replies.json(
                        context,
                        plan.options(context.pathParam("path"), search, desk.input(post, record))
                                .orElseThrow(
                                        () -> new NotFoundResponse("The form has no list of options at this path."))));
    }

    private void captcha(Context context) {
        Replies.json(context, site.desk(context).challenge());
    }

    private static @Nullable SubmissionView record(Context context, Desk desk) {
        String id = Callers.parameter(context, "record");
        return id == null ? null : desk.read(id);
    }

    private static Plan plan(Desk desk, @Nullable SubmissionView record) {
        return record == null ? desk.plan() : record.plan();
    }
}
