package dev.isoform.hydrate.internal.binding;

import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.OptBoolean;
import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.context.Binding;
import dev.isoform.hydrate.internal.context.BoundProperty;
import dev.isoform.hydrate.internal.context.ProblemMessages;
import dev.isoform.hydrate.internal.reflect.PropertyMembers;
import dev.isoform.hydrate.internal.step.Pipeline;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.introspect.AnnotatedParameter;
import tools.jackson.databind.util.NameTransformer;

/** One property of a {@link ClassShape}. */
final class PropertySlot implements BoundProperty {
    /** Whether data may set a property. */
    enum Gate {
        OPEN,
        /** Its key counts as unknown. */
        BLOCKED,
        /** Its key is passed over without a word. */
        IGNORED
    }

    final int index;
    final String name;
    final String label;
    final SettableBeanProperty property;
    final PropertyMembers members;
    final Gate gate;
    final boolean secret;
    final Pipeline pipeline;
    final @Nullable NameTransformer unwrapper;
    final @Nullable String defaultText;

    /** The position among the creator's arguments, or -1. */
    final int argument;

    /** What Jackson is told to do with null. */
    final @Nullable Nulls nulls;

    /** Whether {@code @JsonMerge} adds data to the value that is there. */
    final boolean merges;

    /** Whether {@code @JsonMerge(FALSE)} has a patch replace the value. */
    final boolean replaces;

    PropertySlot(
            int index,
            SettableBeanProperty property,
            PropertyMembers members,
            Gate gate,
            boolean secret,
            Pipeline pipeline,
            @Nullable NameTransformer unwrapper) {
        this.index = index;
        this.name = property.getName();
        this.label = ProblemMessages.label(name);
        this.property = property;
        this.members = members;
        this.gate = gate;
        this.secret = secret;
        this.pipeline = pipeline;
        this.unwrapper = pipeline.kind() == Property.Kind.OBJECT ? unwrapper : null;
        this.defaultText = property.getMetadata().getDefaultValue();
        this.argument = property.getMember() instanceof AnnotatedParameter parameter ? parameter.getIndex() : -1;
        this.nulls = property.getMetadata().getValueNulls();
        this.merges = property.getMetadata().getMergeInfo() != null;
        JsonMerge merge = property.getAnnotation(JsonMerge.class);
        this.replaces = merge != null && merge.value() == OptBoolean.FALSE;
    }

    boolean isIn(@Nullable Class<?> view) {
        return view == null || property.visibleInView(view);
    }

    boolean takesData(@Nullable Class<?> view) {
        return gate == Gate.OPEN && isIn(view);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public boolean secret() {
        return secret;
    }

    @Override
    public @Nullable NameTransformer unwrapper() {
        return unwrapper;
    }

    @Override
    public Binding binding() {
        return pipeline;
    }

    @Override
    public @Nullable Object read(Object owner) {
        return members.read(owner);
    }

    /** The name by which a validator knows it. */
    String javaName() {
        Field field = members.field();
        return field == null ? members.name() : field.getName();
    }
}
