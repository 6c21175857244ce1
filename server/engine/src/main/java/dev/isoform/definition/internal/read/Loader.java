package dev.isoform.definition.internal.read;

import dev.isoform.definition.internal.syntax.Budget;
import dev.isoform.definition.internal.syntax.Encodings;
import dev.isoform.definition.internal.syntax.Node;
import dev.isoform.definition.internal.syntax.Report;
import dev.isoform.definition.internal.syntax.Source;
import dev.isoform.internal.compile.Suggestions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides what each file is, and has it read. No JSON or YAML file is passed over without a word. */
public final class Loader {
    private static final Set<String> DOCUMENTS = Set.of("json", "jsonc", "yaml", "yml");
    private static final Set<String> TABLES = Set.of("csv", "tsv");

    private final Contents contents = new Contents();
    private final Set<Path> visited = new HashSet<>();

    /** Files that are no definitions. They are options if a query names them, which only the last schema can tell. */
    private final List<OtherFile> others = new ArrayList<>();

    private record OtherFile(Path path, String name, boolean askedFor) {}

    /** Reads a file, or a folder and those below it. */
    public void read(Path path) {
        read(path, path.toString(), true);
    }

    /** As {@link #read(Path)}, with another name for it in problems. */
    public void read(Path path, String name) {
        read(path, name, true);
    }

    public void read(Source source) {
        if (!readText(source, source.name().matches("(.*[/\\\\])?messages[/\\\\][^/\\\\]*"))) {
            contents.report.error(source.at(0), "this is " + NEITHER);
        }
    }

    public void missing(String name, String reason) {
        contents.report.error(Source.startOf(name), reason);
    }

    private static final String NEITHER = "neither a schema (with \"segments\") nor a form (with \"elements\")";

    private void read(Path path, String name, boolean askedFor) {
        String extension = Source.extension(name);
        Path folder = path.toAbsolutePath().normalize().getParent();
        boolean inMessages = folder != null && folder.endsWith("messages");
        boolean isText = DOCUMENTS.contains(extension) || (inMessages && extension.equals("properties"));
        boolean isFolder = Files.isDirectory(path);
        try {
            if (!(askedFor || isFolder || isText || TABLES.contains(extension))
                    || (Files.exists(path) && !visited.add(identity(path)))) {
                return;
            }
            if (isFolder) {
                readFolder(path, name);
            } else if (TABLES.contains(extension)) {
                others.add(new OtherFile(path, name, askedFor));
            } else {
                Source source = source(path, name);
                if (source != null && !readText(source, inMessages)) {
                    others.add(new OtherFile(path, name, askedFor));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            unreadable(name, e);
        }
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

    private @Nullable Source source(Path path, String name) throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(path)) {
            bytes = in.readNBytes(Budget.MAX_BYTES + 1);
        }
        if (bytes.length > Budget.MAX_BYTES) {
            missing(name, Budget.TOO_LARGE);
            return null;
        }
        return Encodings.decode(name, bytes, contents.report);
    }

    private void unreadable(String name, Exception e) {
        missing(
                name,
                e instanceof NoSuchFileException
                        ? "there is no such file or folder"
                        : "cannot be read: "
                                + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()));
    }

    /** False if the text is sound, and neither a definition nor messages. */
    private boolean readText(Source source, boolean inMessages) {
        if (inMessages && Source.extension(source.name()).equals("properties")) {
            Optional.ofNullable(MessageReader.of(source, contents)).ifPresent(reader -> reader.readProperties(source));
            return true;
        }
        Report syntax = new Report();
        List<Node> documents = source.documents(syntax);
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
        for (Node document : documents) {
            if (DocumentReader.recognizes(document)) {
                DocumentReader.read(new Value(document, "a definition", contents));
            } else {
                contents.report.error(document.place(), "this document is " + NEITHER);
            }
        }
        return true;
    }

    private static boolean isPlainlyDefinition(Node document) {
        return document instanceof Node.Mapping top
                && (top.get("elements") instanceof Node.Sequence || top.get("segments") instanceof Node.Sequence);
    }

    /** Ends the reading. */
    public Contents finish() {
        Set<String> queries = contents.schemas.stream()
                .flatMap(schema -> schema.segments().stream())
                .flatMap(segment -> segment.objects().stream())
                .flatMap(object -> Stream.ofNullable(object.population()))
                .flatMap(population -> Stream.ofNullable(population.query()))
                .collect(Collectors.toSet());
        for (OtherFile file : others) {
            if (queries.contains(Source.baseName(file.name()))) {
                continue;
            }
            String why = NEITHER + ", and no population's query names it"
                    + Suggestions.hint(Source.baseName(file.name()), queries);
            if (file.askedFor()) {
                missing(file.name(), "this is " + why);
            } else if (!TABLES.contains(Source.extension(file.name()))) {
                contents.report.warning(Source.startOf(file.name()), "the file is not used: it is " + why);
            }
        }
        return contents;
    }
}
