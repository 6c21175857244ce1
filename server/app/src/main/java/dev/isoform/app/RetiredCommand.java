package dev.isoform.app;

import dev.isoform.engine.Isoform;
import dev.isoform.engine.StoredRecords;
import dev.isoform.engine.internal.record.PasswordHashes;
import dev.isoform.internal.compile.Suggestions;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.value.Json;
import dev.isoform.jdbc.JdbcReader;
import dev.isoform.submit.Submission;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "retired", description = "Prints the stored values whose fields are gone, whatever their roles.")
final class RetiredCommand implements Runnable {
    @Mixin
    private final DefinitionFolder folder = new DefinitionFolder();

    @Parameters(index = "1", arity = "0..1", paramLabel = "FORM", description = "Default: every form that has records")
    private @Nullable String only;

    @Mixin
    private final RecordSource source = new RecordSource();

    private final Terminal terminal;
    private long printed;

    RetiredCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Isoform forms = folder.load(terminal);
        long count = source.read(terminal, store -> {
            chosen(forms, store.forms()).forEach(form -> printForm(store, forms, form));
            return printed;
        });
        terminal.err()
                .println("Found " + Tally.of(count, "record") + " with retired values in " + source.name(terminal));
    }

    private List<String> chosen(Isoform forms, List<String> stored) {
        if (only != null && !stored.contains(only) && !forms.forms().contains(only)) {
            throw new CommandException(
                    "no form \"" + only + "\" has a definition or records" + Suggestions.hint(only, stored));
        }
        return only == null ? stored : List.of(only);
    }

    /** Of a form that is gone, every value is retired. */
    private void printForm(JdbcReader store, Isoform forms, String form) {
        StoredRecords today = forms.forms().contains(form) ? forms.plan(form).records() : null;
        store.forEach(form, record -> print(record, today == null ? record.data() : today.leftovers(record.data())));
    }

    private void print(Submission record, Map<String, Object> values) {
        Map<String, Object> retired = PasswordHashes.removedFrom(values);
        if (!retired.isEmpty()) {
            Map<String, Object> line = new LinkedHashMap<>();
            line.put("form", record.form());
            line.put("id", record.id());
            line.put("retired", retired);
            terminal.out().println(Json.write(JavaValues.in(line)));
            terminal.requireReader();
            printed++;
        }
    }
}
