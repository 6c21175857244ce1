package dev.isoform.web.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.isoform.describe.OpenApi;
import dev.isoform.engine.Plan;
import dev.isoform.engine.Verdict;
import dev.isoform.model.Permissions.Operation;
import dev.isoform.submit.Desk;
import dev.isoform.submit.SubmissionView;
import dev.isoform.web.WebException;
import dev.isoform.web.internal.FormLabels;
import dev.isoform.web.internal.WebContext;
import dev.isoform.web.internal.asset.Asset;
import dev.isoform.web.internal.body.UploadLimits;
import dev.isoform.web.internal.guard.DraftOwner;
import dev.isoform.web.internal.http.EntityTags;
import dev.isoform.web.internal.http.Exchange;
import dev.isoform.web.internal.http.HttpStatus;
import dev.isoform.web.internal.http.JsonReplies;
import dev.isoform.web.internal.http.Links;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The part of the API that stores nothing: the forms, their plans, and what the browser asks while a person types. */
public final class FormRoutes {
    private static final long MAX_CACHED_BYTES = 8 << 20;

    private final WebContext web;
    private final Cache<String, Asset> plans = Caffeine.newBuilder()
            .maximumWeight(MAX_CACHED_BYTES)
            .weigher((String etag, Asset plan) -> plan.weight())
            .build();

    public FormRoutes(WebContext web) {
        this.web = web;
    }

    public void forms(Exchange exchange) {
        Links links = exchange.links();
        JsonReplies.json(
                exchange,
                web.desks(exchange)
                        .map(Desk::plan)
                        .map(plan -> JsonReplies.object(
                                "name", plan.name(),
                                "title", FormLabels.title(plan),
                                "plan", links.api(plan.name()),
                                "page", links.page(plan.name())))
                        .toList());
    }

    public void describe(Exchange exchange) throws IOException {
        OpenApi api = OpenApi.at(exchange.links().root());
        web.desks(exchange).forEach(desk -> {
            Set<Operation> allowed =
                    web.settings.keepsRecords ? EnumSet.allOf(Operation.class) : EnumSet.of(Operation.CREATE);
            allowed.removeIf(operation -> !desk.allows(operation));
            api.add(desk.plan(), allowed);
        });
        exchange.contentType(JsonReplies.JSON).stream(api::writeTo);
    }

    public void plan(Exchange exchange) {
        Desk desk = web.desk(exchange);
        Plan plan = plan(desk, record(exchange, desk));
        exchange.addHeader("Vary", "Accept-Encoding, Accept-Language, Authorization, Cookie");
        DraftOwner.send(exchange, web.callers.of(exchange));
        exchange.header(UploadLimits.HEADER, UploadLimits.header(web.settings.limits, plan.locale()));
        // The tag is a digest of the plan itself, so neither this cache nor a browser's can give out another role's.
        plans.get(
                        plan.etag(),
                        etag -> new Asset(
                                JsonReplies.JSON,
                                plan.json().getBytes(UTF_8),
                                EntityTags.parse(etag).get(0)))
                .send(exchange, "private, no-cache");
    }

    public void validate(Exchange exchange) {
        Desk desk = web.desk(exchange);
        web.bodies.read(exchange, desk.plan(), post -> {
            Verdict verdict = desk.validate(post);
            JsonReplies.json(
                    exchange,
                    JsonReplies.object(
                            "valid", verdict.valid(),
                            "data", verdict.data(),
                            "errors", verdict.errors(),
                            "ignored", verdict.ignored()));
        });
    }

    public void state(Exchange exchange) {
        Desk desk = web.desk(exchange);
        SubmissionView record = record(exchange, desk);
        Plan plan = plan(desk, record);
        web.bodies.read(exchange, plan, post -> JsonReplies.json(exchange, plan.settle(desk.input(post, record))));
    }

    public void prefill(Exchange exchange) {
        Desk desk = web.desk(exchange);
        desk.require(Operation.CREATE);
        Plan plan = desk.plan();
        web.bodies.read(
                exchange,
                plan,
                post -> JsonReplies.json(exchange, Map.of("data", web.firstValues(exchange, plan, post.data()))));
    }

    public void options(Exchange exchange) {
        Desk desk = web.desk(exchange);
        SubmissionView record = record(exchange, desk);
        Plan plan = plan(desk, record);
        String search = Objects.requireNonNullElse(exchange.queryParam("q"), "");
        web.bodies.read(
                exchange,
                plan,
                post -> JsonReplies.json(
                        exchange,
                        plan.options(exchange.pathParam("path"), search, desk.input(post, record))
                                .orElseThrow(() -> new WebException(
                                        HttpStatus.NOT_FOUND, "The form has no list of options at this path."))));
    }

    public void health(Exchange exchange) {
        web.submissions.checkHealth();
        JsonReplies.json(exchange, Map.of("status", "ok"));
    }

    public void captcha(Exchange exchange) {
        JsonReplies.json(exchange, web.desk(exchange).challenge());
    }

    private static @Nullable SubmissionView record(Exchange exchange, Desk desk) {
        String id = exchange.parameter("record");
        return id == null ? null : desk.read(id);
    }

    private static Plan plan(Desk desk, @Nullable SubmissionView record) {
        return record == null ? desk.plan() : record.plan();
    }
}
