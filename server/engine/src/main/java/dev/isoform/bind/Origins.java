package dev.isoform.bind;

import dev.isoform.bind.FormPlace.ObjectPlace;
import dev.isoform.bind.FormPlace.OmittedPlace;
import dev.isoform.bind.FormPlace.RowsPlace;
import dev.isoform.bind.FormPlace.SubtypePlace;
import dev.isoform.bind.FormPlace.UnfitPlace;
import dev.isoform.engine.PlanField;
import dev.isoform.hydrate.Problem;
import dev.isoform.hydrate.internal.data.DataKeys;
import dev.isoform.hydrate.internal.reflect.PropertyMembers;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Leads from a path in an object, as a hydrator's problem has it, to the place on the form that the value came from. */
final class Origins {
    /** The rules that read only how many items there are. */
    private static final Set<String> COUNTING = Set.of("required", "min", "max", "size", "between");

    /**
     * @param row the path of the form or row that the place is in
     * @param stableRow the same, with the rows' ids for their numbers
     */
    private record Origin(String objectPath, FormPlace place, String row, String stableRow) {
        String formPath() {
            return FormPlace.join(
                    row,
                    place instanceof SubtypePlace choice && choice.selector() != null
                            ? choice.selector()
                            : place.path());
        }
    }

    private final Map<String, Origin> byPath = new HashMap<>();

    /** The record or bean at each path; for a choice of kind, the kind. */
    private final Map<String, ObjectPlace> objects = new HashMap<>();

    void add(String objectPath, FormPlace place, String row, String stableRow) {
        byPath.put(objectPath, new Origin(objectPath, place, row, stableRow));
        if (place instanceof ObjectPlace object) {
            objects.put(objectPath, object);
        }
    }

    void addKind(String objectPath, ObjectPlace kind) {
        objects.put(objectPath, kind);
    }

    /**
     * Returns a problem at its path on the form, or null if it is about a value that the post does not decide.
     *
     * @param written the paths that the post decides
     */
    @Nullable
    Problem onForm(Problem problem, Collection<String> written, List<PlanField> fields) {
        Origin origin = nearest(problem.path());
        String rest = rest(problem, origin);
        ObjectPlace object = objects.get(origin.objectPath);
        // What a getter works out follows from the inputs, but a field that is no property is out of reach.
        boolean unreachable = origin.place instanceof OmittedPlace
                || (object != null
                        && !rest.isEmpty()
                        && PropertyMembers.field(object.source().heldType().getRawClass(), DataKeys.head(rest))
                                != null);
        String path = origin.place instanceof UnfitPlace ? FormPlace.join(origin.formPath(), rest) : origin.formPath();
        return !unreachable && (path.isEmpty() || written.stream().anyMatch(own -> FormPlace.isWithin(own, path)))
                ? ClassMessages.withLabel(new Problem(path, problem.rule(), problem.message()), fields)
                : null;
    }

    /** Returns what is equal for one problem before and after a save, however its rows have moved. */
    Object identity(Problem problem) {
        Origin origin = nearest(problem.path());
        return List.of(origin.stableRow, origin.place.path(), rest(problem, origin), problem.rule());
    }

    /** Whether a save, which has changed these paths of the form, may have changed what a problem is about. */
    boolean readsAny(Problem problem, Set<String> changed) {
        Origin origin = nearest(problem.path());
        if (origin.place instanceof RowsPlace && COUNTING.contains(problem.rule())) {
            return changed.contains(origin.formPath());
        }
        String subject = Objects.requireNonNullElse(judgedObject(problem), origin.objectPath);
        return byPath.values().stream()
                .filter(inner -> FormPlace.isWithin(inner.objectPath, subject))
                .anyMatch(inner -> inner.place instanceof UnfitPlace
                        ? changed.stream().anyMatch(path -> FormPlace.isWithin(path, inner.formPath()))
                        : changed.contains(inner.formPath()));
    }

    /** Whether it comes from a constraint on a whole object, even if that names a property. */
    boolean isOfWholeObject(Problem problem) {
        return judgedObject(problem) != null;
    }

    /** Whether it is about a value that a new entity cannot have yet: one of the database's, or the link to its parent. */
    boolean isSetLater(Problem problem) {
        Origin own = byPath.get(problem.path());
        if (own != null
                && own.place instanceof OmittedPlace
                && own.place.source().isOwnedByDatabase()) {
            return true;
        }
        String child = outer(problem.path());
        return Stream.of(child, outer(child))
                .map(byPath::get)
                .filter(Objects::nonNull)
                .map(origin -> origin.place.source().backReference())
                .anyMatch(name -> !name.isEmpty() && problem.path().equals(child + "." + name));
    }

    /** The path of the object around a problem whose class has the constraint that found it, or null. */
    private @Nullable String judgedObject(Problem problem) {
        for (String path = problem.path(); ; path = outer(path)) {
            ObjectPlace object = objects.get(path);
            if (object != null
                    && object.source().classConstraints().stream()
                            .map(type -> type.getSimpleName().toLowerCase(Locale.ROOT))
                            .anyMatch(problem.rule().replace("_", "")::equals)) {
                return path;
            }
            if (path.isEmpty()) {
                return null;
            }
        }
    }

    private Origin nearest(String objectPath) {
        String path = objectPath;
        while (!byPath.containsKey(path)) {
            path = outer(path);
        }
        return byPath.get(path);
    }

    private static String rest(Problem problem, Origin origin) {
        String rest = problem.path().substring(origin.objectPath.length());
        return rest.startsWith(".") ? rest.substring(1) : rest;
    }

    private static String outer(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('.')));
    }
}
