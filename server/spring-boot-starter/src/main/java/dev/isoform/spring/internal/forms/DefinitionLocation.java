package dev.isoform.spring.internal.forms;

import dev.isoform.definition.Definitions;
import dev.isoform.model.Schema;
import dev.isoform.spring.IsoformProperties;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ResourceUtils;

/** The folder that {@code isoform.location} names, on the class path or on disk. */
final class DefinitionLocation {
    private static final Pattern CLASS_PATH = Pattern.compile("classpath\\*?:/*(.*?)/*");
    private static final List<Path> BUILD_FOLDERS = List.of(Path.of("target/classes"), Path.of("build/resources/main"));

    private final String location;
    private final ClassLoader loader;

    /** The folder's name on the class path; null if it is on disk. */
    private final @Nullable String resource;

    DefinitionLocation(String location, ClassLoader loader) {
        Matcher matcher = CLASS_PATH.matcher(location);
        this.location = location;
        this.loader = loader;
        this.resource = matcher.matches() ? matcher.group(1) : null;
        if ("".equals(resource) || location.isBlank()) {
            throw new IllegalArgumentException(
                    "isoform.location is \"" + location
                            + "\", but it must name a folder that has only definitions, such as classpath:forms/ or file:/etc/forms");
        }
    }

    Definitions read() {
        if (resource == null) {
            return Definitions.read(path());
        }
        boolean unused = location.equals(IsoformProperties.DEFAULT_LOCATION) && loader.getResource(resource) == null;
        return unused ? Definitions.of(Schema.of()) : Definitions.resources(loader, resource);
    }

    /** Whether the application runs from its project's build folder, or with DevTools. */
    boolean isInDevelopment() {
        return rootsOnDisk().stream().anyMatch(root -> sourcesOf(root).isPresent())
                || ClassUtils.isPresent("org.springframework.boot.devtools.restart.Restarter", loader);
    }

    /** Each folder to watch, with the way to read the definitions once it has changed. */
    Map<Path, Supplier<Definitions>> watchable() {
        if (resource == null) {
            return Map.of(path(), this::read);
        }
        String name = resource;
        Map<Path, Supplier<Definitions>> folders = new LinkedHashMap<>();
        for (Path root : rootsOnDisk()) {
            Path built = root.resolve(name);
            folders.put(built, this::read);
            // An edit shows without a build step that copies it.
            sourcesOf(root)
                    .map(sources -> sources.resolve(name))
                    .ifPresent(source -> folders.put(source, () -> readInPlaceOf(built, source, name)));
        }
        return folders;
    }

    private Definitions readInPlaceOf(Path built, Path source, String name) {
        ClassLoader withSources = new ClassLoader(loader) {
            @Override
            public Enumeration<URL> getResources(String folder) throws IOException {
                List<URL> found = new ArrayList<>(List.of(source.toUri().toURL()));
                Collections.list(super.getResources(folder)).stream()
                        .filter(url -> !fileOf(url).equals(Optional.of(built)))
                        .forEach(found::add);
                return Collections.enumeration(found);
            }
        };
        return Definitions.resources(withSources, name);
    }

    private Path path() {
        try {
            return ResourceUtils.getFile(location).toPath();
        } catch (IOException e) {
            throw new IllegalArgumentException(
                    "isoform.location is \"" + location + "\"; give classpath:NAME or file:PATH", e);
        }
    }

    private List<Path> rootsOnDisk() {
        try {
            return Collections.list(loader.getResources("")).stream()
                    .flatMap(url -> fileOf(url).stream())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<Path> fileOf(URL url) {
        try {
            return url.getProtocol().equals("file")
                    ? Optional.of(ResourceUtils.getFile(url).toPath())
                    : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<Path> sourcesOf(Path root) {
        return BUILD_FOLDERS.stream()
                .filter(root::endsWith)
                .map(built -> root.resolve("../".repeat(built.getNameCount()) + "src/main/resources")
                        .normalize())
                .filter(Files::isDirectory)
                .findFirst();
    }
}
