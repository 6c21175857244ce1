package dev.isoform.captcha;

import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;

/** A bounded ledger. Unlike a cache, it never lets a ticket that it has forgotten be spent again. */
final class MemoryLedger implements TicketLedger {
    private final Clock clock;
    private final int capacity;
    private final Set<String> spent = new HashSet<>();
    private final Queue<Ticket> byExpiry = new PriorityQueue<>(Comparator.comparing(Ticket::expires));
    private Instant forgottenUpTo = Instant.MIN;

    MemoryLedger(Clock clock, int capacity) {
        this.clock = clock;
        this.capacity = capacity;
    }

    @Override
    public synchronized boolean spend(Ticket ticket) {
        if (!ticket.expires().isAfter(forgottenUpTo) || !spent.add(ticket.id())) {
            return false;
        }
        byExpiry.add(ticket);
        Instant now = clock.instant();
        while (byExpiry.size() > capacity
                || (!byExpiry.isEmpty() && byExpiry.element().expires().isBefore(now))) {
            Ticket oldest = byExpiry.remove();
            spent.remove(oldest.id());
            forgottenUpTo = oldest.expires();
        }
        return true;
    }
}
