package dev.isoform.web.internal;

import dev.isoform.engine.Isoform;
import dev.isoform.engine.Plan;
import dev.isoform.model.Permissions.Operation;
import dev.isoform.spi.Caller;
import dev.isoform.submit.Desk;
import dev.isoform.submit.Submissions;
import dev.isoform.web.internal.body.BodyReader;
import dev.isoform.web.internal.guard.CallerResolver;
import dev.isoform.web.internal.http.Exchange;
import dev.isoform.web.internal.http.HttpStatus;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What all the routes of one {@code IsoformWeb} share. */
public final class WebContext {
    public final Supplier<Isoform> engine;
    public final WebSettings settings;
    public final Submissions submissions;
    public final CallerResolver callers;
    public final BodyReader bodies;

    public WebContext(Supplier<Isoform> engine, Submissions submissions, WebSettings settings) {
        this.engine = engine;
        this.settings = settings;
        this.submissions = submissions;
        this.callers = new CallerResolver(engine, settings.tokens);
        this.bodies = new BodyReader(settings.limits);
    }

    /** The form in the request's path, for the request's caller. */
    public Desk desk(Exchange exchange) {
        return submissions.desk(exchange.pathParam("form"), callers.of(exchange));
    }

    /**
     * The forms that the caller may fill in or read. The others are not so much as named. They come one at a time,
     * because each holds a plan, and all the plans of a large site do not fit in the heap.
     */
    public Stream<Desk> desks(Exchange exchange) {
        Caller caller = callers.of(exchange);
        return engine.get().forms().stream()
                .map(form -> submissions.desk(form, caller))
                .filter(desk -> desk.allows(Operation.CREATE) || desk.allows(Operation.READ));
    }

    /** The form as a guest has it, if the request was refused for its token and a guest may send a new record. */
    public @Nullable Desk guestDesk(Exchange exchange) {
        boolean applies = exchange.statusCode() == HttpStatus.UNAUTHORIZED
                && exchange.knownCaller() == null
                && exchange.isFor("form")
                && !exchange.isFor("id")
                && engine.get().forms().contains(exchange.pathParam("form"));
        Caller guest = applies ? callers.withoutToken(exchange) : null;
        Desk desk = guest == null ? null : submissions.desk(exchange.pathParam("form"), guest);
        return desk != null && desk.allows(Operation.CREATE) ? desk : null;
    }

    /** The first values of a new form: those that the page's address offers, and over them the host's for the caller. */
    public Map<String, Object> firstValues(Exchange exchange, Plan plan, Map<String, ?> inAddress) {
        return plan.hasPrefill()
                ? plan.firstValues(List.of(inAddress, settings.prefill.apply(plan.name(), callers.of(exchange))))
                : Map.of();
    }

    /** Whether there are records, and the caller may read some. */
    public boolean hasInbox(Desk desk) {
        return settings.keepsRecords && desk.allows(Operation.READ);
    }
}
