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
        /** Is free of the rate limit. */
        ASSET
    }

    @FunctionalInterface
    interface Action {
        void answer(Exchange exchange) throws IOException;
    }
}
