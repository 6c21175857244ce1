package dev.isoform.app;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;

/**
 * Keeps a command running until SIGTERM, Ctrl-C or an interrupt. Open it before the command's other resources: the JVM
 * then waits until they are closed, in order, by the command's own thread.
 */
final class Lifetime implements AutoCloseable {
    private final CountDownLatch stopping = new CountDownLatch(1);
    private final Semaphore stopped = new Semaphore(0);

    Lifetime() {
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> {
                            stopping.countDown();
                            stopped.acquireUninterruptibly();
                        },
                        "isoform-shutdown"));
    }

    void awaitEnd() {
        try {
            stopping.await();
        } catch (InterruptedException stop) {
            // Not set again: the interrupt is obeyed, and the server must be able to wait for its requests.
        }
    }

    @Override
    public void close() {
        stopped.release();
    }
}
