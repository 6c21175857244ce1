package dev.isoform.hydrate.internal.step;

import dev.isoform.hydrate.Mapping;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a {@link Mapping} has been told about one class. */
public final class ClassMapping {
    /** The steps of each property. */
    public final Map<String, List<StepDeclaration>> properties = new LinkedHashMap<>();

    public final List<StepDeclaration> before = new ArrayList<>();
    public final List<StepDeclaration> each = new ArrayList<>();
    public final List<StepDeclaration> after = new ArrayList<>();
    public final Set<String> allowed = new LinkedHashSet<>();
    public final Set<String> blocked = new LinkedHashSet<>();
    public final Set<String> ignored = new LinkedHashSet<>();
    public final Set<String> secrets = new LinkedHashSet<>();

    public @Nullable Boolean strict;

    public ClassMapping(@Nullable ClassMapping original) {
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
