package dev.isoform.e2e.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Compares contenders on a machine that is busy with other work. They take turns of a few milliseconds in one JVM, and the
 * thread's CPU time counts, so a slow second costs each the same.
 */
final class CpuContest {
    private static final int WARM_UP_TURNS = 300;
    private static final int TURNS = 101;
    private static final int CALLS = 2_000;

    /** Keeps the compiler from dropping a call. */
    static Object last;

    private CpuContest() {}

    static void run(Map<String, Supplier<Object>> contenders) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        Samples samples = new Samples();
        for (int turn = -WARM_UP_TURNS; turn < TURNS; turn++) {
            String phase = turn < 0 ? "warm-up" : "call";
            contenders.forEach((name, contender) -> {
                long start = threads.getCurrentThreadCpuTime();
                for (int i = 0; i < CALLS; i++) {
                    last = contender.get();
                }
                samples.add(phase, name, (threads.getCurrentThreadCpuTime() - start) / (double) CALLS);
            });
        }
        contenders
                .keySet()
                .forEach(name ->
                        System.out.printf(Locale.ROOT, "%-32s %8.0f CPU ns%n", name, samples.median("call", name)));
    }
}
