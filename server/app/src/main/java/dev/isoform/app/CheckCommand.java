package dev.isoform.app;

import dev.isoform.definition.DefinitionProblem;
import dev.isoform.definition.Definitions;
import dev.isoform.definition.internal.read.FolderWatcher;
import dev.isoform.engine.Isoform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Lists every problem in definitions, and what they would do to stored records.")
final class CheckCommand implements Callable<Integer> {
    private static final Comparator<DefinitionProblem> BY_PLACE = Comparator.comparing(DefinitionProblem::file)
            .thenComparingInt(DefinitionProblem::line)
            .thenComparingInt(DefinitionProblem::column);

    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = "Folders, each checked by itself, or files, checked together.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--strict", description = "Exit with 1 on a warning too.")
    private boolean strict;

    @Mixin
    private final RecordSource records = new RecordSource();

    @Mixin
    private final FunctionJars functions = new FunctionJars();

    private final Terminal terminal;
    private final List<Definitions> checked = new ArrayList<>();
    private final Set<DefinitionProblem> problems = new LinkedHashSet<>();
    private int forms;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        paths.forEach(DefinitionFolder::requireExisting);
        paths.stream().distinct().filter(Files::isDirectory).forEach(this::checkFolder);
        checkFiles(paths.stream().filter(path -> !Files.isDirectory(path)).toList());
        problems.stream().sorted(BY_PLACE).forEach(terminal.out()::println);
        terminal.err().println("Checked " + Tally.of(forms, "form") + ": " + Tally.of(problems));
        if (problems.stream().anyMatch(DefinitionProblem::isError)) {
            if (records.isGiven()) {
                terminal.err().println("Fix the errors, and then the records can be checked");
            }
            return CommandException.INVALID;
        }
        boolean recordsSuffer = records.isGiven() && checkRecords();
        return strict && (recordsSuffer || !problems.isEmpty()) ? CommandException.INVALID : 0;
    }

    /** Returns whether there is a warning. A file says nothing of the forms beside it, so only a folder can lack one. */
    private boolean checkRecords() {
        List<Isoform> loaded = checked.stream()
                .map(definitions -> functions.engine(definitions).build())
                .toList();
        RecordReport report = records.read(
                terminal,
                store -> new RecordReport(store, loaded, paths.stream().allMatch(Files::isDirectory)));
        report.lines().forEach(terminal.out()::println);
        terminal.err().println(report.summary(records.name(terminal)));
        return report.hasWarnings();
    }

    private void checkFolder(Path folder) {
        Definitions definitions = Definitions.read(folder);
        if (definitions.forms().isEmpty()
                && definitions.schema().segments().isEmpty()
                && definitions.messages().isEmpty()
                && definitions.problems().isEmpty()) {
            throw new CommandException(folder + " has no definitions; they are files that end in .json or .yaml");
        }
        forms += definitions.forms().size();
        problems.addAll(problemsOf(definitions));
        checked.add(definitions);
    }

    /** Files get the schemas and lists that they lack from beside them, so that an editor or a hook can check one. */
    private void checkFiles(List<Path> files) {
        Definitions named = read(files);
        forms += named.forms().size();
        List<Path> needed = new ArrayList<>(files);
        if (!named.forms().isEmpty() && named.schema().segments().isEmpty()) {
            needed.addAll(beside(
                    files, file -> !Definitions.read(file).schema().segments().isEmpty()));
        }
        for (String query : queries(read(needed))) {
            needed.addAll(beside(
                    files, file -> String.valueOf(file.getFileName()).matches(Pattern.quote(query) + "\\.\\w+")));
        }
        List<String> names = files.stream().map(Path::toString).toList();
        Definitions definitions = read(needed);
        checked.add(definitions);
        problemsOf(definitions).stream()
                .filter(problem -> problem.isError() || names.contains(problem.file()))
                .forEach(problems::add);
    }

    private static Definitions read(List<Path> files) {
        return Definitions.read(files.toArray(Path[]::new));
    }

    private static List<String> queries(Definitions definitions) {
        return definitions.schema().segments().stream()
                .flatMap(segment -> segment.objects().stream())
                .flatMap(object -> Stream.ofNullable(object.population()))
                .flatMap(population -> Stream.ofNullable(population.query()))
                .toList();
    }

    private static List<Path> beside(List<Path> files, Predicate<Path> wanted) {
        List<Path> found = new ArrayList<>();
        for (Path folder :
                files.stream().map(file -> file.resolveSibling("")).distinct().toList()) {
            try (Stream<Path> listed = Files.list(folder)) {
                listed.filter(file -> FolderWatcher.isDefinition(file) && Files.isRegularFile(file))
                        .filter(wanted)
                        .sorted()
                        .forEach(found::add);
            } catch (IOException e) {
                throw new CommandException("cannot list " + folder + ": " + CommandException.reason(e));
            }
        }
        return found;
    }

    private List<DefinitionProblem> problemsOf(Definitions definitions) {
        return functions.engine(definitions).problems();
    }
}
