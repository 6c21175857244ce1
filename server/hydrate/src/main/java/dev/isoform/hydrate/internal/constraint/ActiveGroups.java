package dev.isoform.hydrate.internal.constraint;

import dev.isoform.hydrate.internal.reflect.PropertyMembers;
import java.util.List;
import java.util.stream.Stream;

/**
 * The validation groups of one call.
 *
 * @param named the groups that were asked for
 * @param withDefault whether constraints that name no group run
 * @param needValidator whether only a validator can tell which constraints run, as for a sequence
 */
public record ActiveGroups(List<Class<?>> named, boolean withDefault, boolean needValidator) {
    public static final ActiveGroups DEFAULT = new ActiveGroups(List.of(), true, false);

    /** Exactly these groups, as a validator takes them: none stands for the default group. */
    public static ActiveGroups of(List<Class<?>> groups) {
        for (Class<?> group : groups) {
            if (!group.isInterface()) {
                throw new IllegalArgumentException("a group must be an interface, but " + group.getName() + " is not");
            }
        }
        List<Class<?>> lineage = groups.stream()
                .flatMap(group -> PropertyMembers.lineage(group).stream())
                .toList();
        return new ActiveGroups(
                List.copyOf(groups),
                groups.isEmpty() || lineage.stream().anyMatch(ActiveGroups::isDefault),
                lineage.stream().anyMatch(ActiveGroups::needsValidator));
    }

    /** The default group and a view, which may be a class. A sequence says for itself when the default group runs. */
    public static ActiveGroups ofView(Class<?> view) {
        boolean sequence = ConstraintAnnotations.has(view.getAnnotations(), "GroupSequence");
        return new ActiveGroups(
                List.of(view),
                !sequence,
                PropertyMembers.lineage(view).stream()
                        .filter(Class::isInterface)
                        .anyMatch(ActiveGroups::needsValidator));
    }

    public ActiveGroups withoutDefault() {
        return new ActiveGroups(named, false, needValidator);
    }

    /** Whether a constraint of these groups runs. */
    public boolean include(List<Class<?>> groups) {
        if (groups.isEmpty()) {
            return withDefault;
        }
        for (Class<?> group : groups) {
            if (isDefault(group) ? withDefault : named.stream().anyMatch(group::isAssignableFrom)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isDefault(Class<?> group) {
        return ConstraintAnnotations.is(group, "groups.Default");
    }

    /** An interface with constraints on its own getters is their group implicitly. */
    private static boolean needsValidator(Class<?> group) {
        return ConstraintAnnotations.has(group.getAnnotations(), "GroupSequence")
                || Stream.of(group.getDeclaredMethods())
                        .anyMatch(method -> !ConstraintAnnotations.find(List.of(method.getAnnotations()))
                                .isEmpty());
    }
}
