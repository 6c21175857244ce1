package dev.isoform.javalin;

import dev.isoform.engine.Isoform;
import dev.isoform.model.Permissions.Operation;
import dev.isoform.spi.Caller;
import dev.isoform.submit.Desk;
import dev.isoform.submit.Submissions;
import io.javalin.http.Context;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What all the routes of one plugin share. */
final class Site {
    final Supplier<Isoform> engine;
    final IsoformOptions options;
    final Submissions submissions;
    final Callers callers;
    final Bodies bodies;
    final Room drawing = new Room(FormPage.MAX_ROW_FIELDS);

    Site(Supplier<Isoform> engine, IsoformOptions options) {
        this.engine = engine;
        this.options = options;
        this.submissions = options.submissions.build();
        this.callers = new Callers(engine, options.roles, options.tokens);
        this.bodies = new Bodies(options.limits);
    }

    /** The form in the request's path, for the request's caller. */
    Desk desk(Context context) {
        return submissions.desk(context.pathParam("form"), callers.of(context));
    }

    /**
     * The forms that the caller may fill in or read. The others are not so much as named. They come one at a time,
     * because each holds a plan, and all the plans of a large site do not fit in the heap.
     */
    Stream<Desk> desks(Context context) {
        Caller caller = callers.of(context);
        return engine.get().forms().stream()
                .map(form -> submissions.desk(form, caller))
                .filter(desk -> desk.allows(Operation.CREATE) || desk.allows(Operation.READ));
    }

    /** Whether there are records, and the caller may read some. */
    boolean hasInbox(Desk desk) {
        return options.keepsRecords && desk.allows(Operation.READ);
    }

    Links links(Context context) {
        return new Links(context, options.prefix);
    }
}
