package dev.isoform.spring.internal.forms;

import dev.isoform.definition.Definitions;
import dev.isoform.definition.internal.read.FolderWatcher;
import dev.isoform.engine.Isoform;
import dev.isoform.spring.IsoformSupplier;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The last definitions that loaded without an error. */
final class ReloadingForms implements IsoformSupplier, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ReloadingForms.class);
    private static final long INTERVAL_MILLIS = 250;

    private final Function<Definitions, Isoform> build;

    /** It starts its thread only when it is given a folder. */
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "isoform-reload");
        thread.setDaemon(true);
        return thread;
    });

    private volatile Isoform current;

    @SuppressWarnings("FutureReturnValueIgnored") // reload() reports its own failures
    ReloadingForms(DefinitionLocation location, boolean reload, Function<Definitions, Isoform> build) {
        this.build = build;
        // Made first, so that they see a change that comes while the folder is being read.
        Map<FolderWatcher, Supplier<Definitions>> watchers = new LinkedHashMap<>();
        if (reload) {
            location.watchable().forEach((folder, reader) -> watchers.put(new FolderWatcher(folder), reader));
        }
        this.current = build.apply(location.read());
        watchers.forEach((watcher, reader) -> timer.scheduleWithFixedDelay(
                () -> reload(watcher, reader), INTERVAL_MILLIS, INTERVAL_MILLIS, TimeUnit.MILLISECONDS));
    }

    @Override
    public Isoform get() {
        return current;
    }

    private void reload(FolderWatcher watcher, Supplier<Definitions> reader) {
        try {
            if (watcher.poll()) {
                current = build.apply(reader.get());
                LOG.info("Reloaded the forms {}", current.forms());
            }
        } catch (RuntimeException e) {
            LOG.error(
                    "Still serving the last good definitions, since the new ones cannot be used:\n{}", e.getMessage());
        }
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
