package dev.isoform.bind;

import dev.isoform.bind.FormPlace.FieldPlace;
import dev.isoform.engine.internal.bound.BoundClass;
import dev.isoform.hydrate.Problem;
import dev.isoform.hydrate.Property;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a derived form keeps of its class, so that the engine enforces what the browser cannot. */
final class ClassCheck implements BoundClass {
    private final Class<?> type;
    private final Hydrators hydrators;
    private final Layouts layouts;
    private final Map<String, List<String>> engineRules;
    private final Set<String> checkedFields = new HashSet<>();
    private final FormerPaths formerPaths;
    private final ClassMessages messages;

    ClassCheck(Class<?> type, Hydrators hydrators, Layouts layouts) {
        this.type = type;
        this.hydrators = hydrators;
        this.layouts = layouts;
        this.messages = new ClassMessages(type, hydrators, layouts);
        this.engineRules = layouts.own.engineRules();
        this.formerPaths = new FormerPaths(layouts.own.root, layouts.joined().root);
        layouts.own.root.forEach("", (path, place) -> {
            if (place instanceof FieldPlace field
                    && (hasServerOnlyConstraints(field) || BrowserRules.leavesOutLimits(field))) {
                checkedFields.add(path);
            }
        });
    }

    private static boolean hasServerOnlyConstraints(FormPlace place) {
        return !place.source().serverOnlyConstraints().isEmpty()
                || (place.property().kind() == Property.Kind.LIST
                        && !place.source().content().serverOnlyConstraints().isEmpty());
    }

    @Override
    public @Nullable String message(String path, String rule, String message, Locale locale) {
        return messages.translate(path, rule, message, locale);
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
        FormPlace root = layouts.fitting(save.fields()).root;
        ObjectData now = new ObjectData(root, save.record(), save.written(), null);
        List<Problem> problems = problems(now, save);
        Set<String> changed = new HashSet<>(save.changed());
        Set<Object> old = new HashSet<>();
        if (save.stored() != null && !save.ofObject() && !problems.isEmpty()) {
            ObjectData before = new ObjectData(root, save.stored(), save.written(), null);
            problems(before, save).forEach(problem -> old.add(before.origins.identity(problem)));
        }
        List<Breach> breaches = new ArrayList<>();
        for (Problem problem : problems) {
            Problem shown = now.origins.onForm(problem, save.written(), save.fields());
            if (shown == null) {
                continue;
            }
            if (!save.ofObject()) {
                breaches.add(new Breach(
                        shown, old.contains(now.origins.identity(problem)) && !now.origins.readsAny(problem, changed)));
            } else if (checkedFields.contains(BoundClass.pattern(shown.path()))
                    && !now.origins.isOfWholeObject(problem)) {
                // The record lacks some of an existing object, so what reads more than one field waits for the binder.
                breaches.add(new Breach(shown, !changed.contains(shown.path())));
            }
        }
        return breaches.stream().distinct().toList();
    }

    private List<Problem> problems(ObjectData data, Save save) {
        return hydrators
                .saving(save.locale(), data, problem -> false)
                .hydrate(data.data(), type)
                .problems();
    }
}
