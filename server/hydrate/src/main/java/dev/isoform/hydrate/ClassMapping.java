package dev.isoform.hydrate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a {@link Mapping} has been told about one class. */
final class ClassMapping {
    /** The steps of each property. */
    final Map<String, List<StepDeclaration>> properties = new LinkedHashMap<>();

    final List<StepDeclaration> before = new ArrayList<>();
    final List<StepDeclaration> each = new ArrayList<>();
    final List<StepDeclaration> after = new ArrayList<>();
    final Set<String> allowed = new LinkedHashSet<>();
    final Set<String> blocked = new LinkedHashSet<>();
    final Set<String> ignored = new LinkedHashSet<>();
    final Set<String> secrets = new LinkedHashSet<>();

    @Nullable
    Boolean strict;

    ClassMapping(@Nullable ClassMapping original) {
        if (original != null) {
            original.properties.forEach((name, steps) -> properties.put(name, new ArrayList<>(steps)));
            before.addAll(original.before);
            each.addAll(original.each);
            after.addAll(original.after);
            allowed.addAll(original.allowed);
            blocked.addAll(original.blocked);
            ignored.addAll(original.ignored);
            secrets.addAll(original.secrets);
            strict = original.strict;
        }
    }
}
