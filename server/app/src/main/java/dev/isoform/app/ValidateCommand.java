package dev.isoform.app;

import dev.isoform.engine.Plan;
import dev.isoform.engine.Verdict;
import dev.isoform.hydrate.Problem;
import dev.isoform.hydrate.internal.syntax.Encodings;
import dev.isoform.hydrate.internal.syntax.JsonReader;
import dev.isoform.hydrate.internal.syntax.Unreadable;
import dev.isoform.internal.value.Values;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.json.JsonMapper;

@Command(name = "validate", description = "Prints a verdict for each JSON document, one to a line.")
final class ValidateCommand implements Callable<Integer> {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    @Mixin
    private final FormArguments form = new FormArguments();

    @Parameters(
            index = "2",
            arity = "0..1",
            paramLabel = "FILE",
            description = "JSON objects, one after another. Default, or -: standard input")
    private @Nullable Path file;

    private final Terminal terminal;
    private boolean allValid = true;
    private boolean empty = true;

    ValidateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Plan plan = form.plan(terminal);
        Path source = file == null || file.toString().equals("-") ? null : file;
        String name = source == null ? "standard input" : source.toString();
        try (InputStream input = source == null ? terminal.in() : Files.newInputStream(source)) {
            new JsonReader(Encodings.reader(input), JsonReader.Syntax.STRICT)
                    .readEach(document -> print(judge(plan, document)));
            if (empty) {
                throw new CommandException(name + " is empty; give it JSON objects, one after another");
            }
        } catch (Unreadable e) {
            throw new CommandException(
                    name + ":" + e.line() + ":" + e.column() + ": this is not valid JSON: " + e.reason());
        } catch (UncheckedIOException e) {
            throw new CommandException(
                    "cannot read " + name + ": " + CommandException.reason(Objects.requireNonNull(e.getCause())));
        } catch (IOException e) {
            throw new CommandException("cannot read " + name + ": " + CommandException.reason(e));
        }
        return allValid ? 0 : CommandException.INVALID;
    }

    private static Line judge(Plan plan, @Nullable Object document) {
        if (document instanceof Map) {
            Verdict verdict = plan.validate(Values.map(document));
            return new Line(verdict.valid(), verdict.data(), verdict.errors(), verdict.ignored());
        }
        String message = "The data must be a JSON object."
                + (document instanceof List ? " Give a list's items one after another, as jq -c '.[]' does." : "");
        return new Line(false, Map.of(), List.of(new Problem("", "type", message)), List.of());
    }

    private void print(Line line) {
        empty = false;
        allValid &= line.valid();
        terminal.out().println(JSON.writeValueAsString(line));
        terminal.requireReader();
    }

    /** A verdict as the validate route gives it. */
    private record Line(boolean valid, Map<String, ?> data, List<Problem> errors, List<String> ignored) {}
}
