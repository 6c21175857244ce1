package dev.isoform.engine.internal.resolve;

import dev.isoform.definition.internal.options.OptionIndex;
import dev.isoform.definition.internal.options.OptionTable;
import dev.isoform.model.Population;
import dev.isoform.spi.OptionSource;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the options that are known when a form is loaded: those of a fixed list or of an option file. */
final class KnownOptions {
    private final Map<String, OptionSource> sources;
    private final Map<ResolvedField, OptionIndex> fixed = new HashMap<>();

    KnownOptions(Map<String, OptionSource> sources) {
        this.sources = sources;
    }

    /** Returns the field's options or suggestions; null if it has none, or the application supplies them. */
    @Nullable
    OptionIndex of(ResolvedField slot) {
        OptionTable file = fileOf(slot);
        if (file != null) {
            return file.index().options().isEmpty() || slot.offersOther() ? null : file.index();
        }
        return slot.isRemote() || slot.options.isEmpty()
                ? null
                : fixed.computeIfAbsent(
                        slot,
                        field -> OptionIndex.of(field.options.stream()
                                .map(offered -> offered.option)
                                .toList()));
    }

    @Nullable
    OptionTable fileOf(ResolvedField slot) {
        Population population = slot.object.population();
        String query = population == null ? null : population.query();
        return query != null && sources.get(query) instanceof OptionTable table ? table : null;
    }
}
