package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.Check;
import dev.isoform.hydrate.Hydrator;
import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.Result;
import dev.isoform.hydrate.Rules;
import dev.isoform.hydrate.internal.reflect.PropertyMembers;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a binder may ask of a hydrator beyond its public methods.
 *
 * <p>{@link Property#rules()} has the rules and constraints that a form can run in the browser. A hydrator always runs
 * all of them, so the problems that it finds in data that a form has passed are those of the rest.
 */
public abstract class BinderAccess {
    private static volatile @Nullable BinderAccess installed;

    protected BinderAccess() {}

    /** Called once, when {@link Hydrator} is initialised. */
    public static void install(BinderAccess access) {
        installed = access;
    }

    public static BinderAccess get() {
        if (installed == null) {
            PropertyMembers.initialise(Hydrator.class);
        }
        return Objects.requireNonNull(installed);
    }

    /** Returns all that is known of a property, such as {@link PropertyDescription#serverOnlyConstraints()}. */
    public abstract PropertyDescription open(Property property);

    /**
     * Returns a hydrator like this one, whose {@link Rules} can also name rules that are registered elsewhere. Such a rule is
     * listed in {@link Property#rules()}, so a form runs it; its check may then do nothing.
     *
     * @param rules gets the text of a step that the hydrator does not know, such as {@code unique:users}, and gives its check or null
     */
    public abstract Hydrator withRules(Hydrator hydrator, Function<String, @Nullable Check<Object>> rules);

    /** Returns a hydrator like this one with messages in another language. A validator that it was given keeps its own. */
    public abstract Hydrator withLocale(Hydrator hydrator, Locale locale);

    /** Returns a valid result with an object that needs no hydrating. */
    public abstract <T> Result<T> accepted(T value);
}
