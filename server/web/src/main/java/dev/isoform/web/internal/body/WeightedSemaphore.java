package dev.isoform.javalin;

import io.javalin.http.ServiceUnavailableResponse;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A share of the heap for one kind of heavy work. Heavy pieces wait for it in turn, and light ones never do. */
final class Room {
    private static final int MAX_WAIT_SECONDS = 20;

    /** Light enough that every thread of a server may do such work at once. */
    private static final int LIGHT_SHARE = 256;

    private final int capacity;
    private final Semaphore free;

    Room(int capacity) {
        this.capacity = capacity;
        this.free = new Semaphore(capacity, true);
    }

    /** Work that weighs more than the capacity runs alone. */
    void run(long weight, Runnable work) {
        if (weight <= capacity / LIGHT_SHARE) {
            work.run();
            return;
        }
        int taken = (int) Math.min(weight, capacity);
        if (!enter(taken)) {
            throw new ServiceUnavailableResponse("The server is busy with other large requests. Try again.");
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
