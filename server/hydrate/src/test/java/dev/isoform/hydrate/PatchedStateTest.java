package dev.isoform.hydrate;

import static dev.isoform.hydrate.Faults.faults;
import static dev.isoform.hydrate.Faults.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import jakarta.validation.constraints.Positive;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TimeZone;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import lombok.Builder;
import lombok.Value;
import org.junit.jupiter.api.Test;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonPOJOBuilder;

/** What a patch keeps beside the properties: fields that data cannot set, and type arguments. */
class PatchedStateTest {
    private final Hydrator hydrator = Hydrator.create();

    static class Stored {
        final UUID id = UUID.randomUUID();
    }

    static class Person extends Stored {
        final long created = System.currentTimeMillis();
        final String name;
        final String shouted;
        final Pattern finder;
        final Supplier<String> greeting = this::greet;
        private final Map<String, Object> others = new LinkedHashMap<>();
        private String initial;
        private int logins;

        @JsonCreator
        Person(@JsonProperty("name") String name) {
            this.name = name;
            this.shouted = name.toUpperCase(Locale.ROOT);
            this.finder = Pattern.compile(name);
        }

        String greet() {
            return "Hello " + name;
        }

        public String getFirstLetter() {
            initial = initial == null ? name.substring(0, 1) : initial;
            return initial;
        }

        @JsonAnySetter
        void put(String key, Object value) {
            others.put(key, value);
        }

        @JsonAnyGetter
        Map<String, Object> others() {
            return others;
        }
    }

    @Test
    void aRemadeObjectKeepsItsOwnStateAndRenewsWhatFollowsFromTheChange() {
        Person old = hydrator.hydrate(json("{'name': 'Ada', 'a': 1, 'b': 2}"), Person.class)
                .orThrow();
        old.logins = 3;
        assertThat(old.getFirstLetter()).isEqualTo("A");

        Person patched = hydrator.patch(old, json("{'name': 'Grace', 'b': 3}")).orThrow();

        assertThat(List.of(patched.id, patched.created, patched.logins)).isEqualTo(List.of(old.id, old.created, 3));
        assertThat(List.of(patched.shouted, patched.finder.pattern(), patched.greeting.get(), patched.getFirstLetter()))
                .containsExactly("GRACE", "Grace", "Hello Grace", "G");
        assertThat(patched.others).isEqualTo(Map.of("a", 1, "b", 3));
        assertThat(old.others).isEqualTo(Map.of("a", 1, "b", 2));
        assertThat(hydrator.patch(old, Map.of("name", "Kim")).orThrow().others).isEqualTo(old.others);
    }

    record Ticket(UUID id, String title) {
        @JsonCreator
        Ticket(@JsonProperty("title") String title) {
            this(UUID.randomUUID(), title);
        }
    }

    @Value
    @Builder
    @JsonDeserialize(builder = Note.NoteBuilder.class)
    static class Note {
        Instant written = Instant.now();
        UUID id = UUID.randomUUID();
        String text;

        @JsonPOJOBuilder(withPrefix = "")
        static class NoteBuilder {}
    }

    record Board(List<Ticket> tickets, Note note) {}

    @Test
    void aRecordsOwnCreatorAndABuilderKeepTheIdAtAnyDepth() {
        Board old = new Board(List.of(new Ticket("a")), Note.builder().text("a").build());

        Board patched = hydrator.patch(old, Map.of("tickets.0.title", "b", "note.text", "b"))
                .orThrow();

        assertThat(patched.tickets())
                .containsExactly(new Ticket(old.tickets().get(0).id(), "b"));
        assertThat(patched.note())
                .extracting(Note::getId, Note::getWritten, Note::getText)
                .containsExactly(old.note().getId(), old.note().getWritten(), "b");
    }

    record Item(@Positive int count) {}

    record Page<T>(String title, List<T> items) {}

    static class Slot<K, V> {
        public Map<K, Optional<V>> values;
    }

    static class NamedSlot<V> extends Slot<LocalDate, V> {}

    @Test
    void aGenericObjectTakesItsTypeArgumentsFromItsValues() {
        Page<Item> page = new Page<>("a", List.of(new Item(1)));
        NamedSlot<Item> slot = new NamedSlot<>();
        slot.values = Map.of(LocalDate.of(2030, 1, 1), Optional.of(new Item(1)));

        assertThat(hydrator.patch(page, json("{'items': [{'count': 2}, {'count': 3}]}"))
                        .orThrow()
                        .items())
                .containsExactly(new Item(2), new Item(3));
        assertThat(faults(hydrator.patch(page, json("{'items': [{'count': -2}]}"))))
                .containsExactly("items.0.count:gt");
        assertThat(faults(hydrator.patch(new Page<>("a", List.of(page)), json("{'items.0.items.1.count': 0}"))))
                .containsExactly("items.0.items.1.count:gt");
        assertThat(faults(hydrator.patch(slot, json("{'values': {'2030-01-02': {'count': 0}}}"))))
                .containsExactly("values.2030-01-02.count:gt");
        assertThat(hydrator.patch(page.items(), json("{'1.count': 2}")).orThrow())
                .containsExactly(new Item(1), new Item(2));
        assertThat(hydrator.patch(
                                new Page<>("a", List.of(TimeZone.getTimeZone("UTC"))),
                                json("{'items': ['Europe/Oslo']}"))
                        .orThrow()
                        .items())
                .containsExactly(TimeZone.getTimeZone("Europe/Oslo"));
        assertThat(hydrator.patch(json("{'a': 'x'}"), Map.of("a", 1)).orThrow()).isEqualTo(Map.of("a", 1));
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
    @JsonSubTypes({@JsonSubTypes.Type(Circle.class), @JsonSubTypes.Type(Square.class)})
    interface Figure {}

    record Circle(int radius) implements Figure {}

    record Square(int side) implements Figure {}

    @Test
    void aTypeArgumentWithSubtypesTakesAnyOfThem() {
        Page<Figure> page = new Page<>("a", List.of(new Circle(1)));

        assertThat(hydrator.patch(page, json("{'items': [{'kind': 'Square', 'side': 2}]}"))
                        .orThrow()
                        .items())
                .containsExactly(new Square(2));
    }

    @Test
    void aTypeArgumentWithNoValueMustBeNamedToBePatched() {
        Page<Item> empty = new Page<>("a", List.of());
        Map<String, Object> changes = json("{'items': [{'count': 2}]}");

        assertThat(hydrator.patch(empty, Map.of("title", "b")).orThrow()).isEqualTo(new Page<>("b", List.of()));
        assertThatThrownBy(() -> hydrator.patch(empty, changes))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContainingAll("items.0", "TypeReference");
        assertThat(hydrator.patch(empty, changes, new TypeReference<Page<Item>>() {})
                        .orThrow()
                        .items())
                .containsExactly(new Item(2));
    }
}
