package dev.isoform.bind;

import dev.isoform.bind.FormPlace.ObjectPlace;
import dev.isoform.bind.FormPlace.RowsPlace;
import dev.isoform.bind.FormPlace.SubtypePlace;
import dev.isoform.engine.PlanField;
import dev.isoform.hydrate.internal.binding.FormProperty;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The layout of a class's own form, and those that fit forms which are written by hand. Thread-safe. */
final class Layouts {
    /** One layout, with what is asked of it on each request. */
    static final class Fitted {
        final FormPlace root;
        private final Set<String> paths;
        private volatile @Nullable Map<String, List<String>> engineRules;

        private Fitted(FormPlace root) {
            this.root = root;
            this.paths = root.fieldPaths();
        }

        /** As {@link EngineRules#of}. It fails only when it is asked, so that {@code without} can come first. */
        Map<String, List<String>> engineRules() {
            Map<String, List<String>> known = engineRules;
            if (known == null) {
                known = EngineRules.of(root);
                engineRules = known;
            }
            return known;
        }
    }

    final Layout.Choices choices;
    final Fitted own;
    private final Supplier<FormProperty> whole;
    private final Map<Layout.Choices, Fitted> known = new ConcurrentHashMap<>();

    /** @param whole describes the class anew, since a description belongs to one thread while it is walked */
    Layouts(Supplier<FormProperty> whole, Layout.Choices choices) {
        this.whole = whole;
        this.choices = choices;
        this.own = with(choices);
    }

    /** The layout in which deep objects have joined names. */
    Fitted joined() {
        return with(choices.withJoined());
    }

    /** Returns the layout for a form, which may have joined names, and maps in the shape of their data. */
    Fitted fitting(List<PlanField> fields) {
        List<String> paths = fields.stream().map(PlanField::path).toList();
        List<String> unknown =
                paths.stream().filter(path -> !own.paths.contains(path)).toList();
        if (unknown.isEmpty()) {
            return own;
        }
        boolean joined = choices.joined() || unknown.stream().anyMatch(joined().paths::contains);
        Fitted nearest = joined ? joined() : own;
        Set<String> asData = new HashSet<>();
        nearest.root.forEach("", (path, place) -> {
            boolean reshaped = place instanceof RowsPlace rows
                    ? !(rows.key() == null && rows.item() instanceof ObjectPlace)
                    : place instanceof SubtypePlace && !place.path().isEmpty();
            List<String> inside =
                    paths.stream().filter(inner -> inner.startsWith(path + ".")).toList();
            if (reshaped && !inside.isEmpty() && inside.stream().noneMatch(nearest.paths::contains)) {
                asData.add(path);
            }
        });
        return with(new Layout.Choices(choices.name(), choices.prefix(), choices.leftOut(), joined, asData));
    }

    private Fitted with(Layout.Choices wanted) {
        return known.computeIfAbsent(wanted, key -> new Fitted(Layout.of(whole.get(), key)));
    }
}
