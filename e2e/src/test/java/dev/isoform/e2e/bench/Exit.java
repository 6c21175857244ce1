package dev.isoform.e2e.bench;

/** Ends a benchmark that uses the browser, whose threads would keep the JVM alive. */
final class Exit {
    private Exit() {}

    interface Work {
        void run() throws Exception;
    }

    static void after(Work work) {
        try {
            work.run();
        } catch (Throwable failure) {
            System.getLogger(Exit.class.getName()).log(System.Logger.Level.ERROR, "The benchmark failed", failure);
            System.exit(1);
        }
        System.exit(0);
    }
}
