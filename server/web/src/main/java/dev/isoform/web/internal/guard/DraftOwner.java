package dev.isoform.web.internal.guard;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.spi.Caller;
import dev.isoform.web.internal.http.Exchange;
import java.util.UUID;

/** Tells the element whom a draft in the browser belongs to, without naming them. */
public final class DraftOwner {
    public static final String HEADER = "Isoform-Subject";

    /** Changes with each sign-out, which so ends the drafts in the browser's other tabs too. */
    public static final String SIGNED_OUT_COOKIE = "isoform_signed_out";

    private DraftOwner() {}

    /** Sets the header. A guest gets one too, since a 304 would otherwise leave the last caller's in the cache. */
    public static void send(Exchange exchange, Caller caller) {
        String subject = caller.subject();
        String owner = exchange.cookie(SIGNED_OUT_COOKIE) + " " + subject;
        exchange.header(
                HEADER,
                subject == null
                        ? "guest"
                        : UUID.nameUUIDFromBytes(owner.getBytes(UTF_8)).toString());
    }
}
