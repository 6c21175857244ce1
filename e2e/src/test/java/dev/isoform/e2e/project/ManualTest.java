package dev.isoform.e2e.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.model.Schema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the README and the manual to the product. */
class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("isoform.root"));
    private static final Pattern BLOCK = Pattern.compile("^```(\\w*)\\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern DEFINITION =
            Pattern.compile("^(\\{\\s*|  )?\"?(segments|elements)\"?:", Pattern.MULTILINE);
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)]*))?\\)");

    /** The code that the build runs: every test and every example, without layout. */
    private static final List<String> RUN = files(ROOT, ".java").stream()
            .filter(file -> file.toString().contains("src/test/java") || file.startsWith(ROOT.resolve("examples")))
            .map(file -> squeezed(read(file)))
            .toList();

    static List<Path> pages() {
        return Stream.concat(Stream.of(ROOT.resolve("README.md")), files(ROOT.resolve("docs"), ".md").stream())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyDefinitionLoadsAndDraws(Path page) {
        Definitions schemas = Definitions.of(Schema.of());
        for (String block : blocks(page, "yaml", "json")) {
            if (!DEFINITION.matcher(block).find()) {
                continue;
            }
            Definitions own = Definitions.parse(block.startsWith("{") ? "example.json" : "example.yaml", block);
            boolean hasSchema = !own.schema().segments().isEmpty();
            Isoform isoform = engine(hasSchema ? own : own.plus(schemas)).build();
            schemas = hasSchema ? Definitions.of(own.schema()) : schemas;

            assertThat(isoform.warnings())
                    .as(block)
                    .allMatch(warning -> warning.message().contains("register it"));
            isoform.forms()
                    .forEach(form -> assertThat(isoform.plan(form).html()).contains("<form"));
        }
    }

    /** An example may name a remote list that the page's Java or a CSV file would answer. */
    private static Isoform.Builder engine(Definitions definitions) {
        Isoform.Builder builder = Isoform.builder().definitions(definitions);
        definitions.schema().segments().stream()
                .flatMap(segment -> segment.objects().stream())
                .filter(object ->
                        object.population() != null && object.population().isRemote())
                .forEach(object -> builder.options(object.population().query(), query -> List.of()));
        return builder;
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyJavaExampleIsPartOfATestOrOfAnExampleThatRuns(Path page) {
        List<String> unrun = blocks(page, "java").stream()
                .flatMap(block -> Stream.of(block.split("\n\n", -1)))
                .filter(part -> RUN.stream().noneMatch(source -> source.contains(squeezed(part))))
                .toList();

        assertThat(unrun).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) {
        List<String> broken = LINK.matcher(
                        BLOCK.matcher(read(page)).replaceAll("").replaceAll("`[^`\n]*`", ""))
                .results()
                .filter(link -> !leadsSomewhere(
                        link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1)), link.group(2)))
                .map(link -> link.group())
                .toList();

        assertThat(broken).isEmpty();
    }

    private static boolean leadsSomewhere(Path target, String anchor) {
        if (anchor == null || !Files.exists(target)) {
            return Files.exists(target);
        }
        return read(target)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-'))
                .anyMatch(anchor::equals);
    }

    @Test
    void theReadmeListsEveryPage() {
        String readme = read(ROOT.resolve("README.md"));

        assertThat(files(ROOT.resolve("docs"), ".md"))
                .allSatisfy(page -> assertThat(readme).contains("(docs/" + page.getFileName() + ")"));
    }

    private static List<String> blocks(Path page, String... languages) {
        return BLOCK.matcher(read(page))
                .results()
                .filter(block -> List.of(languages).contains(block.group(1)))
                .map(block -> block.group(2))
                .toList();
    }

    private static String squeezed(String java) {
        return java.replaceAll("(?m)^import .*$|(?<![:\"])//.*$", "").replaceAll("\\s+", "");
    }

    private static List<Path> files(Path folder, String ending) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
