package dev.isoform.app;

import dev.isoform.definition.internal.read.FolderWatcher;
import dev.isoform.engine.Isoform;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** The last definitions of a folder that loaded without an error. */
final class WatchedForms implements Supplier<Isoform>, AutoCloseable {
    private static final Duration INTERVAL = Duration.ofMillis(250);

    private final DefinitionFolder folder;
    private final Terminal terminal;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "isoform-watch"));
    private volatile Isoform current;

    /** Loads the folder, and if asked to watch it, again after each change. */
    @SuppressWarnings("FutureReturnValueIgnored") // reload() reports its own failures
    WatchedForms(DefinitionFolder folder, boolean watch, Terminal terminal) {
        this.folder = folder;
        this.terminal = terminal;
        // Made first, so that it sees a change that comes while the folder is being read.
        FolderWatcher watcher = watch ? new FolderWatcher(folder.path()) : null;
        this.current = folder.load(terminal);
        if (watcher != null) {
            timer.scheduleWithFixedDelay(
                    () -> reload(watcher), INTERVAL.toMillis(), INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
        }
    }

    @Override
    public Isoform get() {
        return current;
    }

    private void reload(FolderWatcher watcher) {
        try {
            if (watcher.poll()) {
                current = folder.load(terminal);
                terminal.err().println("Reloaded " + Tally.of(current.forms().size(), "form"));
            }
        } catch (RuntimeException e) {
            terminal.complain(CommandException.of(e).getMessage() + "; still serving the last good definitions");
        }
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
