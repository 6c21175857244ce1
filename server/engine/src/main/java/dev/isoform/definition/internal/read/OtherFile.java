package dev.isoform.definition.internal.read;

import dev.isoform.definition.internal.options.OptionTable;
import dev.isoform.hydrate.internal.syntax.Report;
import dev.isoform.hydrate.internal.syntax.Source;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A file that is no definition. It holds options if a query names it, which a schema that is added later may do, so it
 * is read only then.
 */
final class OtherFile {
    final String name;

    /** Whether it was named itself, and not just found in a folder. */
    final boolean askedFor;

    private final Function<Report, @Nullable Source> text;
    private @Nullable Set<String> readFor;
    private Report faults = new Report();
    private @Nullable OptionTable table;

    OtherFile(String name, boolean askedFor, Function<Report, @Nullable Source> text) {
        this.name = name;
        this.askedFor = askedFor;
        this.text = text;
    }

    /** Its options, or null after an error. Copies of the definitions share one reading. */
    synchronized @Nullable OptionTable table(Set<String> parameters, Report report) {
        if (!parameters.equals(readFor)) {
            readFor = parameters;
            faults = new Report();
            Source source = text.apply(faults);
            table = source == null ? null : OptionTable.read(source, parameters, faults);
        }
        faults.findings().forEach(report::add);
        return table;
    }
}
