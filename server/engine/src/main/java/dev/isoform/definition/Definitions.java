package dev.isoform.definition;

import dev.isoform.definition.DefinitionProblem.Severity;
import dev.isoform.definition.internal.options.RowLocation;
import dev.isoform.definition.internal.read.Contents;
import dev.isoform.definition.internal.read.Loader;
import dev.isoform.definition.internal.read.Merger;
import dev.isoform.definition.internal.read.Resources;
import dev.isoform.hydrate.internal.syntax.Report;
import dev.isoform.hydrate.internal.syntax.Source;
import dev.isoform.internal.compile.Suggestions;
import dev.isoform.model.Form;
import dev.isoform.model.Schema;
import dev.isoform.spi.OptionSource;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A schema, forms over it, their translations and their option files. Immutable.
 *
 * <p>Loading never throws for what a file holds or lacks: it keeps all that could be read and lists the {@link
 * #problems}. Those are the faults of structure; the engine adds what shows only once a form meets its schema.
 */
public final class Definitions {
    private final Contents contents;
    private final Schema schema;
    private final Map<String, Form> forms;
    private final Map<Locale, Map<String, String>> messages;
    private final Map<String, OptionSource> optionSources;
    private final List<DefinitionProblem> problems;

    private Definitions(Contents contents) {
        Merger merger = new Merger(contents);
        this.contents = contents;
        this.schema = merger.schema();
        this.forms = merger.forms();
        this.messages = merger.messages();
        this.optionSources = merger.optionSources(schema);
        this.problems = merger.findings().stream()
                .map(found -> new DefinitionProblem(
                        found.error() ? Severity.ERROR : Severity.WARNING, found.place(), found.message()))
                .sorted(Comparator.comparing(DefinitionProblem::file)
                        .thenComparingInt(DefinitionProblem::line)
                        .thenComparingInt(DefinitionProblem::column))
                .toList();
    }

    /** Reads files, and folders with all that is below them. */
    public static Definitions read(Path... paths) {
        return load(loader -> Arrays.stream(paths).forEach(loader::read));
    }

    /** Reads a folder or a file on the class path, such as {@code forms} for {@code src/main/resources/forms}. */
    public static Definitions resources(ClassLoader classLoader, String path) {
        return load(loader -> Resources.read(classLoader, path, loader));
    }

    /** Reads text as if it were a file of this name, such as {@code signup.yaml} or {@code messages/de.json}. */
    public static Definitions parse(String name, String text) {
        return load(loader -> loader.read(new Source(name, text)));
    }

    private static Definitions load(Consumer<Loader> reading) {
        Loader loader = new Loader();
        reading.accept(loader);
        return new Definitions(loader.contents());
    }

    /** Definitions that were made in Java. */
    public static Definitions of(Schema schema, Form... forms) {
        return of(schema, List.of(forms));
    }

    public static Definitions of(Schema schema, List<Form> forms) {
        return new Definitions(Contents.of(schema, forms));
    }

    /** These and the others, as if their files were in one folder. */
    public Definitions plus(Definitions others) {
        return new Definitions(contents.plus(others.contents));
    }

    /** These, with more translations. */
    public Definitions withMessages(Locale locale, Map<String, String> texts) {
        return new Definitions(contents.plus(Contents.of(locale, texts)));
    }

    /** The segments of all schemas. */
    public Schema schema() {
        return schema;
    }

    /** The forms, in the order of their files' paths. */
    public List<Form> forms() {
        return List.copyOf(forms.values());
    }

    /**
     * The form of this name.
     *
     * @throws IllegalArgumentException if there is none
     */
    public Form form(String name) {
        Form form = forms.get(name);
        if (form == null) {
            throw new IllegalArgumentException(
                    "unknown form \"" + name + "\"" + Suggestions.hint(name, forms.keySet()));
        }
        return form;
    }

    /** The translations: for each locale, the text of each key. */
    public Map<Locale, Map<String, String>> messages() {
        return messages;
    }

    /** The option files, such as {@code cities.csv}, by the query that each answers. Only those that the schema names. */
    public Map<String, OptionSource> optionSources() {
        return optionSources;
    }

    /** All that is wrong with the files, in the order of file, line and column. */
    public List<DefinitionProblem> problems() {
        return problems;
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(DefinitionProblem::isError);
    }

    /**
     * Makes a problem at the place where a part of the model was written, for those who check definitions further.
     *
     * @param part the very element, object, validation or other part that was loaded; a copy has no place
     * @param key which of its keys is at fault, such as {@code when} or {@code validation.rules.2}; null for the whole
     * @param offset where in that key's text the fault is, from 0; a list of texts counts as joined with bars
     */
    public DefinitionProblem problem(Severity severity, Object part, @Nullable String key, int offset, String message) {
        String text = Report.oneLine(message);
        return part instanceof RowLocation row
                ? new DefinitionProblem(severity, row.file(), row.line(), 1, text)
                : new DefinitionProblem(severity, contents.sites().of(part, key, offset), text);
    }
}
