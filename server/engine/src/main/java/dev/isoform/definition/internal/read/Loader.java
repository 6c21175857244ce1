package dev.isoform.definition.internal.read;

import dev.isoform.definition.internal.options.OptionTable;
import dev.isoform.hydrate.internal.syntax.Budget;
import dev.isoform.hydrate.internal.syntax.Encodings;
import dev.isoform.hydrate.internal.syntax.Report;
import dev.isoform.hydrate.internal.syntax.Source;
import dev.isoform.hydrate.internal.syntax.SyntaxNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides what each file is, and has it read. No JSON or YAML file is passed over without a word. */
public final class Loader {
    private static final Set<String> DOCUMENTS = Set.of("json", "jsonc", "yaml", "yml");
    static final String NEITHER = "neither a schema (with \"segments\") nor a form (with \"elements\")";

    private final Contents contents = new Contents();
    private final Set<Path> visited = new HashSet<>();

    /** Reads a file, or a folder and those below it. */
    public void read(Path path) {
        read(path, path.toString(), true);
    }

    /** As {@link #read(Path)}, with another name for it in problems. */
    public void read(Path path, String name) {
        read(path, name, true);
    }

    public void read(Source source) {
        boolean inMessages = source.name().matches("(.*[/\\\\])?messages[/\\\\][^/\\\\]*");
        if (OptionTable.isSpreadsheet(source.name()) || !readText(source, inMessages)) {
            contents.others.add(new OtherFile(source.name(), true, report -> source));
        }
    }

    public void missing(String name, String reason) {
        contents.report.error(Source.startOf(name), reason);
    }

    private void read(Path path, String name, boolean askedFor) {
        String extension = Source.extension(name);
        Path folder = path.toAbsolutePath().normalize().getParent();
        boolean inMessages = folder != null && folder.endsWith("messages");
        boolean isText = DOCUMENTS.contains(extension) || (inMessages && extension.equals("properties"));
        boolean isFolder = Files.isDirectory(path);
        try {
            if (!(askedFor || isFolder || isText || OptionTable.isSpreadsheet(name))
                    || (Files.exists(path) && !visited.add(identity(path)))) {
                return;
            }
            if (isFolder) {
                readFolder(path, name);
            } else if (OptionTable.isSpreadsheet(name) && path.getFileSystem().equals(FileSystems.getDefault())) {
                contents.others.add(new OtherFile(name, askedFor, report -> source(path, name, report)));
            } else {
                contents.folder = folder;
                readNow(path, name, askedFor, inMessages);
                contents.folder = null;
            }
        } catch (IOException | UncheckedIOException e) {
            unreadable(name, e, contents.report);
        }
    }

    /** A file in a jar cannot wait until a query names it. What is wrong with its encoding can. */
    private void readNow(Path path, String name, boolean askedFor, boolean inMessages) {
        Report decoding = new Report();
        Source source = source(path, name, decoding);
        if (!OptionTable.isSpreadsheet(name) && (source == null || readText(source, inMessages))) {
            decoding.findings().forEach(contents.report::add);
            return;
        }
        contents.others.add(new OtherFile(name, askedFor, report -> {
            decoding.findings().forEach(report::add);
            return source;
        }));
    }

    /** The same for all links to a file. A pipe, such as standard input, has no real path. */
    private static Path identity(Path path) throws IOException {
        return Files.isRegularFile(path) || Files.isDirectory(path) ? path.toRealPath() : path;
    }

    private void readFolder(Path folder, String name) throws IOException {
        List<Path> children;
        try (Stream<Path> listed = Files.list(folder)) {
            children = listed.sorted().toList();
        }
        String separator = folder.getFileSystem().getSeparator();
        for (Path child : children) {
            String file = String.valueOf(child.getFileName());
            // Hidden files, an office suite's lock files, and what archivers and package managers leave.
            if (!file.startsWith(".")
                    && !file.startsWith("~$")
                    && !file.equals("node_modules")
                    && !file.equals("__MACOSX")) {
                read(child, name.isEmpty() || name.endsWith(separator) ? name + file : name + separator + file, false);
            }
        }
    }

    private static @Nullable Source source(Path path, String name, Report report) {
        int limit = Budget.MAX_OPTION_FILE_BYTES;
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(limit + 1);
            if (bytes.length <= limit) {
                return Encodings.decode(name, bytes, report);
            }
            report.error(Source.startOf(name), Budget.tooLarge(limit));
        } catch (IOException e) {
            unreadable(name, e, report);
        }
        return null;
    }

    private static void unreadable(String name, Exception e, Report report) {
        String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
        report.error(
                Source.startOf(name),
                e instanceof NoSuchFileException ? "there is no such file or folder" : "cannot be read: " + cause);
    }

    /** False if the text is sound, and neither a definition nor messages. */
    private boolean readText(Source source, boolean inMessages) {
        if (inMessages && source.text().isBlank()) {
            contents.report.warning(source.at(0), "the file is empty, so it translates nothing");
        }
        if (inMessages && Source.extension(source.name()).equals("properties")) {
            Optional.ofNullable(MessageReader.of(source, contents)).ifPresent(reader -> reader.readProperties(source));
            return true;
        }
        if (!inMessages && source.isJsonList()) {
            return false;
        }
        Report syntax = new Report();
        List<SyntaxNode> documents = source.documents(syntax);
        syntax.findings().forEach(contents.report::add);
        if (inMessages && documents.stream().noneMatch(Loader::isPlainlyDefinition)) {
            Optional.ofNullable(MessageReader.of(source, contents))
                    .ifPresent(reader -> documents.forEach(reader::read));
            return true;
        }
        if (documents.isEmpty() && syntax.findings().isEmpty()) {
            contents.report.error(source.at(0), "the file is empty, so it is " + NEITHER);
        }
        if (documents.stream().noneMatch(DocumentReader::recognizes)) {
            return documents.isEmpty();
        }
        for (SyntaxNode document : documents) {
            if (DocumentReader.recognizes(document)) {
                DocumentReader.read(new Value(document, "a definition", contents));
            } else {
                contents.report.error(document.place(), "this document is " + NEITHER);
            }
        }
        return true;
    }

    private static boolean isPlainlyDefinition(SyntaxNode document) {
        return document instanceof SyntaxNode.Mapping top
                && (top.get("elements") instanceof SyntaxNode.Sequence
                        || top.get("segments") instanceof SyntaxNode.Sequence);
    }

    /** All that has been read. */
    public Contents contents() {
        return contents;
    }
}
