package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.internal.context.Binding;
import dev.isoform.hydrate.internal.data.DataKeys;
import dev.isoform.hydrate.internal.reflect.RuntimeTypes;
import dev.isoform.hydrate.internal.step.HydratorSettings;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.json.JsonMapper;

/** Chooses the bindings for a call of a hydrator, and checks each type that is asked for once. */
public final class RootBindings {
    /** The bindings to use, and the one of the type itself. */
    public record Root(BindingFactory bindings, Binding binding) {}

    private record Viewed(Type type, Class<?> view, boolean extracting) {}

    private final HydratorSettings settings;
    private final Consumer<JsonMapper.Builder> jackson;
    private final BindingFactory usual;
    private final Map<Type, Root> roots = new ConcurrentHashMap<>();
    private final Map<Viewed, Boolean> groupsOnly = new ConcurrentHashMap<>();

    /** The same, where a property with no {@code @JsonView} is in every view. Made when it is first needed. */
    private @Nullable RootBindings inclusive;

    public RootBindings(HydratorSettings settings, Consumer<JsonMapper.Builder> jackson) {
        this.settings = settings;
        this.jackson = jackson;
        this.usual = new BindingFactory(settings, jackson);
    }

    public HydratorSettings settings() {
        return settings;
    }

    /** The type of an object that is to be patched. */
    public Type typeOf(Object target) {
        return new RuntimeTypes(usual.mapper().getTypeFactory()).of(target);
    }

    /** New bindings, with the same settings of Jackson. */
    public RootBindings withSettings(HydratorSettings other) {
        return new RootBindings(other, jackson);
    }

    /** A view that no {@code @JsonView} of the type names is a validation group, and leaves no property out. */
    public Root of(Type type, @Nullable Class<?> view) {
        Root root = roots.get(type);
        if (root == null) {
            root = new Root(usual, usual.of(type));
            // Fails now for a constraint that nothing enforces, however deep it is.
            TypeGraph.of(usual, root.binding);
            roots.putIfAbsent(type, root);
        }
        return view != null && isGroupOnly(new Viewed(type, view, false))
                ? inclusive().of(type, null)
                : root;
    }

    /** Since a view may be there to hide things, it counts as a mere group here only if the class uses groups. */
    public BindingFactory forExtracting(@Nullable Object value, @Nullable Class<?> view) {
        return view != null
                        && value != null
                        && !DataKeys.isPlain(value)
                        && isGroupOnly(new Viewed(value.getClass(), view, true))
                ? inclusive().usual
                : usual;
    }

    private boolean isGroupOnly(Viewed viewed) {
        return groupsOnly.computeIfAbsent(viewed, key -> {
            try {
                TypeGraph graph = TypeGraph.of(usual, usual.of(key.type));
                return !graph.usesView(key.view) && (!key.extracting || graph.usesGroups());
            } catch (IllegalStateException e) {
                // A class that is only ever written need not be readable.
                return false;
            }
        });
    }

    private synchronized RootBindings inclusive() {
        if (inclusive == null) {
            inclusive = new RootBindings(
                    settings, jackson.andThen(mapper -> mapper.enable(MapperFeature.DEFAULT_VIEW_INCLUSION)));
        }
        return inclusive;
    }
}
