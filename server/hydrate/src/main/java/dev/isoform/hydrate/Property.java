package dev.isoform.hydrate;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.isoform.hydrate.internal.binding.PropertyDescription;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import tools.jackson.databind.JavaType;

/** What a hydrator knows about a type or one of its properties; see {@link Hydrator#describe}. */
public final class Property {
    /** What the data for a property looks like. More kinds may come. */
    public enum Kind {
        TEXT,
        INTEGER,
        DECIMAL,
        BOOLEAN,
        DATE,
        TIME,
        DATE_TIME,
        MONTH,
        /** An enum; see {@link #options()}. */
        CHOICE,
        /** A collection or an array; see {@link #content()}. */
        LIST,
        MAP,
        /** A record or a bean; see {@link #properties()}. */
        OBJECT,
        /** Text that a strategy or Jackson reads, such as a UUID. */
        OTHER,
        /** Anything, or one of several subtypes. */
        ANY
    }

    final PropertyDescription description;

    Property(PropertyDescription description) {
        this.description = description;
    }

    /** The key in the data; empty for a type itself, and for the content of a list. */
    public String name() {
        return description.name();
    }

    /** The name in words: "First name". */
    public String label() {
        return description.label();
    }

    /** What {@link JsonPropertyDescription} says. */
    public Optional<String> description() {
        return description.description();
    }

    /** The declared type. */
    public JavaType type() {
        return description.type();
    }

    public Kind kind() {
        return description.kind();
    }

    public boolean secret() {
        return description.secret();
    }

    /** What it has when its key is absent, as data. A primitive's zero does not count. */
    public Optional<Object> defaultValue() {
        return description.defaultValue();
    }

    /**
     * The rules of forms that judge the data as it arrives. A rule that follows a strategy is left out, unless the
     * strategy cannot change its verdict.
     */
    public List<String> rules() {
        return description.rules();
    }

    /** The author's own messages for {@link #rules()}, by rule name. */
    public Map<String, String> messages() {
        return description.messages();
    }

    /** An enum's values in data, each with its label: its {@code toString()} if it has one, else its name in words. */
    public Map<Object, String> options() {
        return description.options();
    }

    /** The items of a list, or the values of a map. */
    public Optional<Property> content() {
        return description.content().map(Property::new);
    }

    /** The properties that data may set, with those of an unwrapped object in its place. */
    public List<Property> properties() {
        return description.properties().stream().map(Property::new).collect(Collectors.toCollection(ArrayList::new));
    }
}
