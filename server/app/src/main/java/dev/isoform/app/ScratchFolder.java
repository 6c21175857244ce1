package dev.isoform.app;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A temporary folder for plain files, which goes with them when it is closed. A process that is killed cannot close its
 * folder, but it loses the lock on it; so each new folder first removes those whose lock is free.
 */
final class ScratchFolder implements AutoCloseable {
    private static final String PREFIX = "isoform-scratch-";
    private static final String LOCK = "lock";
    /** This process's own. On POSIX systems, opening and closing their lock files again would release the locks. */
    private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final FileChannel lock;

    ScratchFolder() {
        this(Path.of(System.getProperty("java.io.tmpdir")));
    }

    ScratchFolder(Path parent) {
        try {
            path = Files.createTempDirectory(parent, PREFIX);
            OPEN.add(path);
            // It gets its name once it is locked, so that no other process finds it free.
            Path unnamed = path.resolve(LOCK + ".new");
            lock = FileChannel.open(unnamed, CREATE_NEW, WRITE);
            lock.lock();
            Files.move(unnamed, path.resolve(LOCK));
        } catch (IOException e) {
            throw new CommandException("cannot make a temporary folder: " + CommandException.reason(e)
                    + "; name a writable one with java -Djava.io.tmpdir=DIR");
        }
        removeAbandoned(parent);
    }

    Path path() {
        return path;
    }

    private void removeAbandoned(Path parent) {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(parent, PREFIX + "*")) {
            folders.forEach(this::removeIfAbandoned);
        } catch (IOException unlisted) {
            // A temporary folder may be writable and not readable. Then there is nothing to find.
        }
    }

    private void removeIfAbandoned(Path folder) {
        try {
            if (OPEN.contains(folder)
                    || !Files.isDirectory(folder, NOFOLLOW_LINKS)
                    || !Files.getOwner(folder, NOFOLLOW_LINKS).equals(Files.getOwner(path))) {
                return;
            }
            try (FileChannel abandoned = FileChannel.open(folder.resolve(LOCK), WRITE, NOFOLLOW_LINKS)) {
                if (abandoned.tryLock() != null) {
                    remove(folder, abandoned);
                }
            }
        } catch (IOException | OverlappingFileLockException contested) {
            // Its process is only just making it, or another is removing it too.
        }
    }

    /** The lock file goes last, so that a removal which breaks off is taken up again. */
    private static void remove(Path folder, FileChannel lock) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, file -> !file.endsWith(LOCK))) {
            for (Path file : files) {
                Files.delete(file);
            }
        }
        lock.close();
        Files.deleteIfExists(folder.resolve(LOCK));
        Files.deleteIfExists(folder);
    }

    @Override
    public void close() {
        try {
            remove(path, lock);
            OPEN.remove(path);
        } catch (IOException e) {
            throw new CommandException("cannot remove " + path + ": " + CommandException.reason(e));
        }
    }
}
