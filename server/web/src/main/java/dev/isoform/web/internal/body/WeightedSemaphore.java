package dev.isoform.web.internal.body;

import dev.isoform.web.WebException;
import dev.isoform.web.internal.http.HttpStatus;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A share of the heap for one kind of heavy work. Heavy pieces wait for it in turn, and light ones never do. */
public final class WeightedSemaphore {
    private static final int MAX_WAIT_SECONDS = 20;

    /** Light enough that every thread of a server may do such work at once. */
    private static final int LIGHT_SHARE = 256;

    private final int capacity;
    private final Semaphore free;

    public WeightedSemaphore(int capacity) {
        this.capacity = capacity;
        this.free = new Semaphore(capacity, true);
    }

    /** Work that weighs more than the capacity runs alone. */
    public void run(long weight, Runnable work) {
        if (weight <= capacity / LIGHT_SHARE) {
            work.run();
            return;
        }
        int taken = (int) Math.min(weight, capacity);
        if (!enter(taken)) {
            throw new WebException(
                    HttpStatus.SERVICE_UNAVAILABLE, "The server is busy with other large requests. Try again.");
        }
        try {
            work.run();
        } finally {
            free.release(taken);
        }
    }

    private boolean enter(int weight) {
        try {
            return free.tryAcquire(weight, MAX_WAIT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
