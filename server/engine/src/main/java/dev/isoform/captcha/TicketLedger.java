package dev.isoform.captcha;

import java.time.Clock;

/** Remembers which challenges have been used. Servers that share a captcha's secret must share a ledger too. */
@FunctionalInterface
public interface TicketLedger {

    /** Spends a ticket, atomically: true for the first call with its id, and false for every later one. */
    boolean spend(Ticket ticket);

    /**
     * A ledger for a single server with no store. It holds 100,000 tickets; past that it forgets the one that expires
     * first, and refuses every ticket that is as old.
     */
    static TicketLedger inMemory(Clock clock) {
        return new MemoryLedger(clock, 100_000);
    }
}
