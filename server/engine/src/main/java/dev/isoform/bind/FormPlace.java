package dev.isoform.bind;

import dev.isoform.hydrate.internal.binding.FormProperty;
import dev.isoform.hydrate.internal.binding.PropertyDescription;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Where a property of a class is on a form. The form itself is the place of the whole class. */
sealed interface FormPlace {
    FormProperty source();

    /** The path within its form or row, such as {@code address.city}; empty for the form or row itself. */
    String path();

    /** The places directly inside it. */
    default List<? extends FormPlace> inner() {
        return List.of();
    }

    /**
     * One input.
     *
     * @param hasOwnDefault whether each new object works out a default, such as the time, which the form cannot show
     */
    record FieldPlace(FormProperty source, String path, boolean hasOwnDefault) implements FormPlace {}

    /** A record or a bean, whose inputs are objects of {@code segment}. */
    record ObjectPlace(FormProperty source, String path, String segment, List<FormPlace> inner) implements FormPlace {}

    /**
     * A choice of kind, and each kind's inputs. The kinds have its path and its segment.
     *
     * @param selector the path of the choice; null if there is only one kind
     */
    record SubtypePlace(
            FormProperty source,
            String path,
            String segment,
            @Nullable String selector,
            Map<String, ObjectPlace> kinds) implements FormPlace {
        @Override
        public List<ObjectPlace> inner() {
            return List.copyOf(kinds.values());
        }

        /** The name of the most specific kind that an object is of, or null. */
        @Nullable
        String kindOf(Object object) {
            return kinds.keySet().stream()
                    .filter(name -> type(name).isInstance(object))
                    .reduce((first, other) -> type(first).isAssignableFrom(type(other)) ? other : first)
                    .orElse(null);
        }

        Class<?> type(String kind) {
            return Objects.requireNonNull(kinds.get(kind)).source.heldType().getRawClass();
        }
    }

    /** A repeat, for a collection or, with a {@code key}, for a map. The paths inside it start at the row. */
    record RowsPlace(
            FormProperty source,
            String path,
            String segment,
            @Nullable FieldPlace key,
            FormPlace item) implements FormPlace {
        @Override
        public List<FormPlace> inner() {
            return key == null ? List.of(item) : List.of(key, item);
        }
    }

    /** What no input can be derived for. A form that is written by hand can still bind it, in the shape of its data. */
    record UnfitPlace(FormProperty source, String path, String explanation) implements FormPlace {}

    /**
     * What is never bound.
     *
     * @param viewable whether the schema and the stored record have it, so that a form can show it
     */
    record OmittedPlace(FormProperty source, String path, boolean viewable) implements FormPlace {}

    default PropertyDescription property() {
        return source().description();
    }

    /** The last step of its path. */
    default String formName() {
        return path().substring(path().lastIndexOf('.') + 1);
    }

    /** Whether a nested object is absent while all its fields are empty. */
    default boolean isOptional() {
        return isOptional(property());
    }

    static boolean isOptional(PropertyDescription property) {
        return property.type().isReferenceType() || property.rules().contains("nullable");
    }

    /** Visits this place and all inside it, each with its path from the form, which has {@code *} for any row. */
    default void forEach(String prefix, BiConsumer<String, FormPlace> action) {
        action.accept(prefix + path(), this);
        String inside = this instanceof RowsPlace ? prefix + path() + ".*." : prefix;
        inner().forEach(place -> place.forEach(inside, action));
    }

    /** The paths of the fields and repeats in it, from its form or row. */
    default Set<String> fieldPaths() {
        Set<String> paths = new LinkedHashSet<>();
        forEach("", (path, place) -> {
            if (place instanceof FieldPlace || place instanceof RowsPlace) {
                paths.add(path);
            } else if (place instanceof SubtypePlace choice && choice.selector != null) {
                paths.add(path.substring(0, path.length() - choice.path.length()) + choice.selector);
            }
        });
        return paths;
    }

    /** Joins two paths, of which either may be empty. */
    static String join(String outer, String inner) {
        return outer.isEmpty() || inner.isEmpty() ? outer + inner : outer + "." + inner;
    }

    /** Whether a path is another one, or leads into it. Every path leads into the empty one. */
    static boolean isWithin(String path, String outer) {
        return outer.isEmpty() || path.equals(outer) || path.startsWith(outer + ".");
    }
}
