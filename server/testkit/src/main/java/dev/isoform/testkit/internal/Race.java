package dev.isoform.testkit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Starts several runners at the same moment and collects what each returns. */
public final class Race {
    private Race() {}

    public static <T> List<T> of(int runners, Runner<T> runner) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(runners);
        try {
            CyclicBarrier start = new CyclicBarrier(runners);
            List<Future<T>> running = new ArrayList<>();
            for (int i = 0; i < runners; i++) {
                int lane = i;
                running.add(threads.submit(() -> {
                    start.await();
                    return runner.run(lane);
                }));
            }
            List<T> results = new ArrayList<>();
            for (Future<T> result : running) {
                results.add(result.get());
            }
            return results;
        } finally {
            threads.shutdownNow();
        }
    }

    public interface Runner<T> {
        T run(int lane) throws Exception;
    }
}
