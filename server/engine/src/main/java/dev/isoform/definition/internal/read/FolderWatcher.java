package dev.isoform.definition.internal.read;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Notices that a folder's definitions have changed and come to rest. It compares listings, which unlike the system's
 * file events also works on mounted volumes and through swapped symbolic links.
 */
public final class FolderWatcher {
    private static final Pattern DEFINITION = Pattern.compile("(?i)[^.].*\\.(jsonc?|ya?ml|properties|csv|tsv)");

    private final Path folder;
    private Map<Path, String> reported;
    private Map<Path, String> previous;

    public FolderWatcher(Path folder) {
        this.folder = folder;
        this.reported = listing();
        this.previous = reported;
    }

    /** True once for each change, on the first call that finds the files as the call before did. */
    public boolean poll() {
        Map<Path, String> current = listing();
        boolean changed = current.equals(previous) && !current.equals(reported);
        previous = current;
        if (changed) {
            reported = current;
        }
        return changed;
    }

    /** Whether a file of this name can be a definition, a translation or a list of options. */
    public static boolean isDefinition(Path file) {
        return DEFINITION.matcher(String.valueOf(file.getFileName())).matches();
    }

    private Map<Path, String> listing() {
        Map<Path, String> files = new HashMap<>();
        try {
            Files.walkFileTree(
                    folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                            boolean hidden = !inner.equals(folder)
                                    && inner.getFileName().toString().startsWith(".");
                            return hidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                            if (isDefinition(file)) {
                                files.put(
                                        file,
                                        attributes.lastModifiedTime() + " " + attributes.size() + " "
                                                + attributes.fileKey());
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException failure) {
                            files.put(file, "unreadable");
                            return FileVisitResult.CONTINUE;
                        }
                    });
        } catch (IOException e) {
            files.put(folder, "unreadable");
        }
        return files;
    }
}
