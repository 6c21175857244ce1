package dev.isoform.web.internal;

import dev.isoform.engine.Isoform;
import dev.isoform.model.Element;
import dev.isoform.model.Form;
import dev.isoform.model.Permissions.Operation;
import dev.isoform.model.RepeatElement;
import dev.isoform.model.Schema;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The roles that definitions name in a form's access and on objects and repeats, but for those that nobody is given. */
public final class RoleNames {
    private static final Set<String> IMPLIED = Set.of("guest", "owner", "*");

    private record Known(Isoform engine, Set<String> roles) {}

    private volatile @Nullable Known known;

    /** Works them out again only when the definitions have been replaced. */
    @SuppressWarnings("ReferenceEquality")
    public Set<String> of(Isoform engine) {
        Known last = known;
        if (last == null || last.engine() != engine) {
            last = new Known(
                    engine, in(engine.forms().stream().map(engine::form).toList(), engine.schema()));
            known = last;
        }
        return last.roles();
    }

    /** In alphabetical order. */
    public static Set<String> in(Collection<Form> forms, Schema schema) {
        Set<String> roles = new TreeSet<>();
        for (Form form : forms) {
            for (Operation operation : Operation.values()) {
                roles.addAll(form.access().roles(operation));
            }
            addRepeats(form.elements(), roles);
        }
        schema.segments()
                .forEach(segment -> segment.objects()
                        .forEach(object ->
                                roles.addAll(segment.rolesOf(object).levels().keySet())));
        roles.removeAll(IMPLIED);
        return Collections.unmodifiableSet(roles);
    }

    private static void addRepeats(List<Element> elements, Set<String> roles) {
        for (Element element : elements) {
            if (element instanceof RepeatElement repeat) {
                roles.addAll(repeat.roles().levels().keySet());
            }
            addRepeats(element.elements(), roles);
        }
    }
}
