package dev.isoform.engine;

import dev.isoform.definition.DefinitionProblem;
import dev.isoform.definition.Definitions;
import dev.isoform.engine.internal.resolve.FieldInfo;
import dev.isoform.model.DataObject;
import dev.isoform.model.Form;
import dev.isoform.model.Segment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the objects that a file defines beside its only form, and then leaves off that form. */
final class UnusedObjects {
    private final Definitions definitions;
    private final IdentityHashMap<DataObject, Set<Form>> users = new IdentityHashMap<>();
    private final Map<String, List<Form>> formsByFile = new HashMap<>();
    private final Set<Form> sound = Collections.newSetFromMap(new IdentityHashMap<>());

    UnusedObjects(Definitions definitions) {
        this.definitions = definitions;
        for (Form form : definitions.forms()) {
            formsByFile
                    .computeIfAbsent(warning(form, "").file(), file -> new ArrayList<>())
                    .add(form);
        }
        formsByFile.remove("");
    }

    /** Notes the fields of a form that has no errors. */
    void add(Form form, List<FieldInfo> fields) {
        sound.add(form);
        fields.stream()
                .flatMap(field -> Stream.concat(field.outer().stream(), Stream.of(field.object())))
                .forEach(used -> users.computeIfAbsent(
                                used, object -> Collections.newSetFromMap(new IdentityHashMap<>()))
                        .add(form));
    }

    List<DefinitionProblem> problems() {
        List<DefinitionProblem> problems = new ArrayList<>();
        // A form with errors may be the one that uses them.
        if (sound.size() == definitions.forms().size()) {
            definitions.schema().segments().forEach(segment -> check(segment, problems));
        }
        return problems;
    }

    private void check(Segment segment, List<DefinitionProblem> problems) {
        List<Form> beside = formsByFile.getOrDefault(warning(segment, "").file(), List.of());
        if (beside.size() != 1) {
            return;
        }
        Form form = beside.get(0);
        boolean shared = segment.objects().stream()
                .flatMap(object -> users.getOrDefault(object, Set.of()).stream())
                .anyMatch(user -> !user.name().equals(form.name()));
        for (DataObject object : segment.objects()) {
            if (!shared && !users.containsKey(object)) {
                problems.add(warning(
                        object,
                        "\"" + object.name() + "\" is not on the form \"" + form.name()
                                + "\", so nobody is asked for it; add it to \"elements\", or remove it"));
            }
        }
    }

    private DefinitionProblem warning(Object part, String message) {
        return definitions.problem(DefinitionProblem.Severity.WARNING, part, null, 0, message);
    }
}
