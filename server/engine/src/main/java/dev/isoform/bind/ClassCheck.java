package dev.isoform.bind;

import dev.isoform.bind.Place.FieldPlace;
import dev.isoform.engine.internal.bound.BoundClass;
import dev.isoform.hydrate.Hydrator;
import dev.isoform.hydrate.Problem;
import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.context.FormSave;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a derived form keeps of its class, so that the engine enforces what the browser cannot. */
final class ClassCheck implements BoundClass {
    private final Class<?> type;
    private final Hydrator hydrator;
    private final Layouts layouts;
    private final Map<String, List<String>> engineRules;
    private final Set<String> checkedFields = new HashSet<>();
    private final FormerPaths formerPaths;

    ClassCheck(Class<?> type, Hydrator hydrator, Layouts layouts) {
        this.type = type;
        this.hydrator = hydrator;
        this.layouts = layouts;
        this.engineRules = layouts.own.engineRules();
        this.formerPaths = new FormerPaths(layouts.own.root, layouts.joined().root);
        layouts.own.root.forEach("", (path, place) -> {
            if (place instanceof FieldPlace && hasServerOnlyConstraints(place)) {
                checkedFields.add(path);
            }
        });
    }

    private static boolean hasServerOnlyConstraints(Place place) {
        return !place.source().serverOnlyConstraints().isEmpty()
                || (place.property().kind() == Property.Kind.LIST
                        && !place.source().content().serverOnlyConstraints().isEmpty());
    }

    @Override
    public Set<String> checkedFields() {
        return checkedFields;
    }

    @Override
    public List<String> registeredRules(String path) {
        return engineRules.getOrDefault(path, List.of());
    }

    @Override
    public @Nullable String formerPath(String path) {
        return formerPaths.of(path);
    }

    @Override
    public Map<String, Object> withCurrentPaths(Map<String, Object> posted) {
        return formerPaths.renamed(posted);
    }

    @Override
    public List<Breach> check(Save save) {
        Place root = layouts.fitting(save.fields()).root;
        ObjectData now = new ObjectData(root, save.record(), save.written(), null);
        List<Problem> problems = problems(now);
        Set<String> changed = new HashSet<>(save.changed());
        Set<Object> old = new HashSet<>();
        if (save.stored() != null && !save.ofObject() && !problems.isEmpty()) {
            ObjectData before = new ObjectData(root, save.stored(), save.written(), null);
            problems(before).forEach(problem -> old.add(before.origins.identity(problem)));
        }
        List<Breach> breaches = new ArrayList<>();
        for (Problem problem : problems) {
            Problem shown = now.origins.onForm(problem, save.written());
            // The record lacks some of an existing object, so what reads more than one field waits for the binder.
            if (shown != null
                    && (!save.ofObject()
                            || (changed.contains(shown.path())
                                    && checkedFields.contains(BoundClass.pattern(shown.path()))
                                    && !now.origins.isOfWholeObject(problem)))) {
                breaches.add(new Breach(
                        shown, old.contains(now.origins.identity(problem)) && !now.origins.readsAny(problem, changed)));
            }
        }
        return breaches.stream().distinct().toList();
    }

    private List<Problem> problems(ObjectData data) {
        return hydrator.withContext(new FormSave(data.origins::isUnlinkedYet))
                .hydrate(data.data(), type)
                .problems();
    }
}
