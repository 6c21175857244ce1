package dev.isoform.web.internal.route;

import dev.isoform.web.internal.http.Exchange;
import java.io.IOException;

/** A row of the {@link RouteTable}. In its path, <code>{name}</code> is one segment and {@code <name>} is all the rest. */
record Route(Kind kind, String method, String path, Action action) {

    enum Kind {
        /** Refuses with a problem. */
        API,
        /** Refuses with an error page. */
        PAGE,
        /** Is posted to by a form's page, and gives the answers back when it refuses. */
        FORM,
        /** Is free of the rate limit. */
        ASSET
    }

    @FunctionalInterface
    interface Action {
        void answer(Exchange exchange) throws IOException;
    }
}
