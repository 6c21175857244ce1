package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.Hydrator;
import dev.isoform.hydrate.internal.constraint.ConstraintAnnotations;
import dev.isoform.hydrate.internal.constraint.UnenforcedConstraintException;
import dev.isoform.hydrate.internal.context.Binding;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.jsontype.NamedType;
import tools.jackson.databind.util.ClassUtil;

/** The classes that data for a type can reach. */
final class TypeGraph {
    private static final int LONGEST_NAME = 400;

    private final BindingFactory bindings;
    private final Set<JavaType> seen = new HashSet<>();
    private final List<ClassShape> shapes = new ArrayList<>();

    /**
     * Walks a type.
     *
     * @throws UnenforcedConstraintException if any of the classes has a constraint that nothing can enforce
     */
    static TypeGraph of(BindingFactory bindings, Binding root) {
        TypeGraph graph = new TypeGraph(bindings);
        graph.visit(() -> root);
        return graph;
    }

    private TypeGraph(BindingFactory bindings) {
        this.bindings = bindings;
    }

    boolean usesView(Class<?> view) {
        return shapes.stream().anyMatch(shape -> shape.usesView(view));
    }

    /** Whether any constraint names a group. */
    boolean usesGroups() {
        return shapes.stream()
                .flatMap(shape -> shape.checker.constraints.members().stream())
                .flatMap(member -> ConstraintAnnotations.find(member.allAnnotations()).stream())
                .anyMatch(declared -> !ConstraintAnnotations.groups(declared).isEmpty());
    }

    /** Any other fault of a nested class waits until data reaches that class. */
    private void visit(Supplier<Binding> source) {
        try {
            visit(source.get().core());
        } catch (UnenforcedConstraintException e) {
            throw e;
        } catch (IllegalStateException | IllegalArgumentException | JacksonException e) {
            System.getLogger(Hydrator.class.getName()).log(System.Logger.Level.DEBUG, "a class cannot be hydrated", e);
        }
    }

    private void visit(Binding binding) {
        Binding content = binding.content();
        Class<?> raw = binding.type().getRawClass();
        if (binding instanceof MapBinding map) {
            visit(map::keys);
        }
        if (BindingFactory.isCustomContainer(binding)) {
            bindings.fieldCheckerOf(raw);
        }
        if (content != null) {
            visit(() -> content);
        } else if (binding instanceof BeanBinding bean && enter(bean.type())) {
            ClassShape shape = bean.shape();
            shapes.add(shape);
            Stream.concat(shape.slots.stream().map(slot -> slot.pipeline), Stream.ofNullable(shape.others))
                    .forEach(inner -> visit(() -> inner));
        } else if (binding instanceof JacksonBinding jackson && jackson.subtypes() != null) {
            DeserializationConfig config = bindings.context(null).getConfig();
            for (NamedType subtype : config.getSubtypeResolver()
                    .collectAndResolveSubtypesByTypeId(
                            config, config.classIntrospectorInstance().introspectClassAnnotations(binding.type()))) {
                if (!Modifier.isAbstract(subtype.getType().getModifiers())) {
                    visit(() -> bindings.exactly(binding.type(), subtype.getType()));
                }
            }
        } else if ((binding instanceof JacksonBinding || binding instanceof KeyBinding)
                && !binding.type().isAbstract()
                && !raw.isArray()
                && !ClassUtil.isJDKClass(raw)) {
            bindings.fieldCheckerOf(raw);
        }
    }

    /** A class such as {@code Node<T>} with a {@code Node<List<T>>} inside has no end of types, so their length is bounded. */
    private boolean enter(JavaType type) {
        return type.toCanonical().length() < LONGEST_NAME && seen.add(type);
    }
}
