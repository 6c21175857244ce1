package dev.isoform.app;

import io.javalin.http.Context;
import io.javalin.http.Header;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Finds the client's address behind a known number of proxies, each of which adds its peer's to the header. */
record ForwardedFor(int proxies) {

    /** Counted from the end, because the client writes whatever comes before. */
    String client(Context context) {
        List<String> hops = Collections.list(context.req().getHeaders(Header.X_FORWARDED_FOR)).stream()
                .flatMap(line -> Arrays.stream(line.split(",", -1)))
                .toList();
        return hops.size() < proxies
                ? context.req().getRemoteAddr()
                : hops.get(hops.size() - proxies).strip();
    }
}
