package dev.isoform.hydrate.internal.step;

import dev.isoform.hydrate.internal.constraint.ConstraintPolicy;
import dev.isoform.hydrate.internal.context.ProblemMessages;
import dev.isoform.hydrate.internal.reflect.PropertyMembers;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What a hydrator was built with. */
public record HydratorSettings(
        boolean strict,
        boolean requirePrimitives,
        ConstraintPolicy constraints,
        int maxDepth,
        Clock clock,
        ProblemMessages wording,
        StepRegistry registry,
        Map<Class<?>, ClassMapping> mappings) {

    public HydratorSettings withRegistry(StepRegistry other) {
        return new HydratorSettings(strict, requirePrimitives, constraints, maxDepth, clock, wording, other, mappings);
    }

    public HydratorSettings withLocale(Locale locale) {
        return new HydratorSettings(
                strict,
                requirePrimitives,
                constraints.withLocale(locale),
                maxDepth,
                clock,
                wording.withLocale(locale),
                registry,
                mappings);
    }

    /** The mappings of a class and of all that it extends, the most general first. */
    public List<ClassMapping> mappingsOf(Class<?> type) {
        List<ClassMapping> found = new ArrayList<>();
        for (Class<?> ancestor : PropertyMembers.lineage(type)) {
            ClassMapping mapping = mappings.get(ancestor);
            if (mapping != null) {
                found.add(mapping);
            }
        }
        return found;
    }
}
