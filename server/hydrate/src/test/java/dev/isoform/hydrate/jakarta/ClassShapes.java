package dev.isoform.hydrate.jakarta;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.isoform.hydrate.jakarta.CustomConstraints.AbsentOrFilled;
import dev.isoform.hydrate.jakarta.CustomConstraints.Ascending;
import dev.isoform.hydrate.jakarta.CustomConstraints.AtMost;
import dev.isoform.hydrate.jakarta.CustomConstraints.Clean;
import dev.isoform.hydrate.jakarta.CustomConstraints.Interval;
import dev.isoform.hydrate.jakarta.CustomConstraints.Neither;
import dev.isoform.hydrate.jakarta.CustomConstraints.Word;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Version;
import jakarta.validation.GroupSequence;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertFalse;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import jakarta.validation.groups.ConvertGroup;
import jakarta.validation.groups.Default;
import jakarta.validation.valueextraction.Unwrapping;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lombok.AllArgsConstructor;
import lombok.Builder;
import lombok.Data;
import lombok.Getter;
import lombok.NoArgsConstructor;
import lombok.Setter;
import lombok.Singular;
import lombok.Value;
import lombok.experimental.SuperBuilder;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonPOJOBuilder;

/** Classes as people write them, for {@link EveryShapeTest}. */
@SuppressWarnings({"UnusedVariable", "ArrayRecordComponent"}) // The fields are read by reflection.
final class ClassShapes {
    private ClassShapes() {}

    record Item(@NotBlank @Clean String name, @Positive int count) {}

    record Stay(@NotNull LocalDate from, @NotNull LocalDate to) {
        @AssertTrue
        boolean isOrdered() {
            return from == null || to == null || !to.isBefore(from);
        }
    }

    record Normalised(
            @Size(min = 2) String name,
            @NotNull @Size(max = 2) List<@Size(min = 2) String> tags) {
        Normalised {
            name = name == null ? null : name.strip();
            tags = tags == null ? List.of() : tags.stream().map(String::strip).toList();
        }
    }

    record Composed(
            @Word String word,
            @AtMost(2) String most,
            @Neither String neither,
            @AbsentOrFilled String either) {}

    @Ascending
    record Span(@Min(1) int low, @Max(5) int high) implements Interval {}

    record Spans(
            @Valid Span one,
            List<@Valid Span> many,
            @Ascending Bounds bounds) {}

    record Bounds(int low, int high) implements Interval {}

    static class Bean {
        @Size(min = 2)
        private String trimmed;

        @NotNull
        @Clean
        private String initial = "new";

        @Min(1)
        private int count = 5;

        @NotNull
        @Size(max = 2)
        private String mName;

        private String onGetter;

        @NotNull
        @JsonIgnore
        private String derived;

        public void setTrimmed(String text) {
            trimmed = text == null ? null : text.strip();
            derived = trimmed;
        }

        public void setInitial(String initial) {
            this.initial = initial;
        }

        public void setCount(int count) {
            this.count = count;
        }

        public void setName(String name) {
            mName = name;
        }

        public void setOnGetter(String onGetter) {
            this.onGetter = onGetter;
        }

        @Clean
        @NotEmpty
        public String getOnGetter() {
            return onGetter;
        }

        @AssertFalse
        public boolean isTwins() {
            return onGetter != null && onGetter.equals(initial);
        }
    }

    static class Created {
        @NotBlank
        @Clean
        private final String title;

        @Positive
        private final Integer pages;

        @JsonCreator
        Created(@JsonProperty("heading") String first, @JsonProperty("length") Integer second) {
            title = first;
            pages = second;
        }
    }

    record Tag(@NotBlank @Clean String value) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        static Tag of(String value) {
            return new Tag(value);
        }
    }

    @JsonDeserialize(using = MoneyReader.class)
    record Money(@Positive BigDecimal amount) {}

    static class MoneyReader extends ValueDeserializer<Money> {
        @Override
        public Money deserialize(JsonParser parser, DeserializationContext context) {
            return new Money(parser.getDecimalValue());
        }
    }

    record Wrappers(@Valid @NotNull Tag tag, @Valid Money price, List<@Valid Money> prices) {}

    @JsonDeserialize(builder = Built.Maker.class)
    static class Built {
        @NotBlank
        @Clean
        final String name;

        @Min(1)
        final int count;

        Built(Maker maker) {
            name = maker.name;
            count = maker.count;
        }

        static class Maker {
            private String name = "new";
            private int count = 5;

            Maker withName(String name) {
                this.name = name;
                return this;
            }

            Maker withCount(int count) {
                this.count = count;
                return this;
            }

            Built build() {
                return new Built(this);
            }
        }
    }

    @Data
    static class LombokData {
        @AssertTrue
        private boolean isAgreed;

        @NotNull
        @Clean
        private String name;

        @Valid
        private Item item;
    }

    @Value
    static class LombokValue {
        @NotBlank
        @Clean
        String name;

        @Min(1)
        int count;

        @Size(max = 2)
        List<@Valid Item> items;
    }

    @Value
    @Builder
    @JsonDeserialize(builder = LombokBuilt.LombokBuiltBuilder.class)
    static class LombokBuilt {
        @NotBlank
        @Clean
        @Builder.Default
        String name = "new";

        @Min(1)
        @Builder.Default
        int count = 5;

        @NotNull
        @Size(max = 2)
        @Singular
        List<@Valid Item> items;

        @JsonPOJOBuilder(withPrefix = "")
        static class LombokBuiltBuilder {}
    }

    @Data
    @SuperBuilder
    @NoArgsConstructor
    @AllArgsConstructor
    static class LombokAll {
        @NotBlank
        @Clean
        private String name;

        @Min(1)
        @Builder.Default
        private int count = 5;

        private List<@Valid Item> items;
    }

    @Getter
    @Setter
    @MappedSuperclass
    abstract static class Persistent {
        @Id
        @Null
        private Long id;

        @Version
        @Min(0)
        private int version;
    }

    @Getter
    @Setter
    @Entity
    static class Invoice extends Persistent {
        @Column(nullable = false, length = 1)
        @NotBlank
        private String name;

        @Embedded
        @Valid
        private Postal address;

        @OneToMany(mappedBy = "invoice")
        @JsonManagedReference
        @NotEmpty
        private List<@Valid Line> lines = new ArrayList<>();
    }

    @Data
    @Embeddable
    static class Postal {
        @NotNull
        @Clean
        private String city;
    }

    @Getter
    @Setter
    @Entity
    static class Line extends Persistent {
        @ManyToOne
        @JsonBackReference
        @NotNull
        @Valid
        private Invoice invoice;

        @Positive
        private int count;
    }

    interface Named {
        @Size(min = 2)
        String getName();
    }

    abstract static class Parent<T> implements Named {
        @NotNull
        public String name;

        @NotNull
        @Valid
        public T item;

        @Override
        @Clean
        public String getName() {
            return name;
        }
    }

    static class Child extends Parent<Item> {
        @Override
        @Size(max = 3)
        public String getName() {
            return name;
        }
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
    @JsonSubTypes({@JsonSubTypes.Type(Circle.class), @JsonSubTypes.Type(Label.class)})
    sealed interface Figure {}

    record Circle(@Positive int radius) implements Figure {}

    record Label(@NotNull @Clean String text) implements Figure {}

    record Drawing(
            @Valid @NotNull Figure main, @Size(max = 2) List<@Valid Figure> others) {}

    record Page<T>(@NotEmpty List<@Valid @NotNull T> items) {}

    record Box<T>(@Valid @NotNull T value) {}

    record Generic(@Valid Page<Item> page, @Valid Box<Box<Item>> box) {}

    record Nested(
            Iterable<@Positive Integer> iterable,
            @Size(max = 2) List<@NotEmpty List<@NotNull @Clean String>> lists,
            Map<@Size(min = 2) @Clean String, @NotEmpty List<@Valid Item>> map,
            Set<@NotBlank @Clean String> set,
            Optional<@NotNull @Clean String> optional,
            Optional<List<@Valid Item>> optionalList,
            @Valid Item[] array,
            List<@Valid ? extends Item> wildcard,

            @Min(value = 1, payload = Unwrapping.Unwrap.class)
            List<Integer> unwrapped) {}

    static class Open {
        @JsonAnySetter
        public Map<@Size(min = 2) String, @NotBlank @Clean String> others = new LinkedHashMap<>();
    }

    static class Flat {
        @JsonUnwrapped
        @Valid
        public Postal address = new Postal();

        @NotNull
        @JsonProperty("full_name")
        public String name;
    }

    record Tree(@Clean String name, @Size(max = 2) List<@Valid Tree> children) {}

    interface Create {}

    interface Strict extends Create, Default {}

    @GroupSequence({Default.class, Create.class})
    interface InTurn {}

    record Grouped(
            @NotNull(groups = Create.class) @Clean String name,
            @Clean(groups = Create.class) @Size(min = 2) String code,

            @Positive(groups = {Default.class, Create.class})
            int count) {}

    record Holder(
            @NotNull(groups = Create.class) String name,
            @Valid Grouped one,
            List<@Valid Grouped> many) {}

    record Converting(
            @NotNull String name,
            @Valid @ConvertGroup(to = Create.class) Grouped one,
            List<@Valid @ConvertGroup(to = Create.class) Grouped> many) {}

    @GroupSequence({Sequenced.class, Create.class})
    record Sequenced(
            @NotNull @Clean String name,
            @NotNull(groups = Create.class) @Valid Grouped one,
            List<@Valid Grouped> many) {}
}
