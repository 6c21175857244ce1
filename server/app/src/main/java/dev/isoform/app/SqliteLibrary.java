package dev.isoform.app;

import java.nio.file.Path;
import org.sqlite.SQLiteJDBCLoader;

/**
 * Loads SQLite's native library. Left to itself, the driver unpacks a copy for each process and deletes it only at a
 * normal exit, so every killed server would leave one for good.
 */
final class SqliteLibrary {
    private static final String FOLDER_PROPERTY = "org.sqlite.tmpdir";

    private SqliteLibrary() {}

    /** Call it before the first connection. It does nothing if the operator has installed the library. */
    static synchronized void load() {
        if (System.getProperty("org.sqlite.lib.path") != null) {
            return;
        }
        String chosen = System.getProperty(FOLDER_PROPERTY);
        ScratchFolder scratch = chosen == null ? new ScratchFolder() : new ScratchFolder(Path.of(chosen));
        System.setProperty(FOLDER_PROPERTY, scratch.path().toString());
        try {
            SQLiteJDBCLoader.initialize();
        } catch (Exception e) {
            throw new CommandException(
                    "cannot load SQLite's native library from " + scratch.path().getParent()
                            + "; name a folder that is not mounted noexec with java -Djava.io.tmpdir=DIR");
        } finally {
            System.setProperty(FOLDER_PROPERTY, String.valueOf(scratch.path().getParent()));
            try {
                scratch.close();
            } catch (CommandException inUse) {
                // Windows cannot delete a loaded library. A later start removes the folder.
            }
        }
    }
}
