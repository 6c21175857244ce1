package dev.isoform.hydrate.internal.context;

import dev.isoform.hydrate.Scope;
import dev.isoform.hydrate.internal.reflect.PropertyMembers;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Converts between the public {@link Scope} and the {@link ValueScope} behind it, which no public member may show. */
public abstract class ScopeAccess {
    private static volatile @Nullable ScopeAccess installed;

    protected ScopeAccess() {}

    /** Called once, when {@link Scope} is initialised. */
    public static void install(ScopeAccess access) {
        installed = access;
    }

    static ScopeAccess get() {
        if (installed == null) {
            PropertyMembers.initialise(Scope.class);
        }
        return Objects.requireNonNull(installed);
    }

    public abstract Scope publish(ValueScope scope);

    public abstract ValueScope open(Scope scope);
}
