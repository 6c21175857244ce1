package dev.isoform.hydrate.jakarta;

import static dev.isoform.hydrate.Faults.faults;
import static dev.isoform.hydrate.Faults.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.isoform.hydrate.Hydrator;
import dev.isoform.hydrate.Rules;
import dev.isoform.hydrate.jakarta.CustomConstraints.Clean;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import lombok.Data;
import lombok.experimental.Accessors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.util.StdConverter;

/** Rules and constraints run in the places that a validator alone cannot reach, or that are easy to miss. */
@SuppressWarnings("UnusedVariable") // The fields are read by reflection.
class DeclaredAnywhereTest {
    @Data
    static class Terms {
        @Rules("accepted")
        private boolean isAgreed;
    }

    static class Prefixed {
        @Rules("min:2")
        private String mName;

        public void setName(String name) {
            mName = name;
        }
    }

    static class Renamed {
        @Rules("min:2")
        final String title;

        @JsonCreator
        Renamed(@JsonProperty("heading") String text) {
            title = text;
        }
    }

    record Box<T>(T value) {}

    record Boxed(Box<@Size(min = 2) String> box) {}

    record Referenced(AtomicReference<@Positive Integer> count) {}

    static class Open {
        final Map<String, @Positive Integer> others = new HashMap<>();

        @JsonAnySetter
        void put(@Size(max = 2) String key, Integer value) {
            others.put(key, value);
        }
    }

    record Tagged(
            String kind,

            @JsonTypeInfo(
                    use = JsonTypeInfo.Id.SIMPLE_NAME,
                    include = JsonTypeInfo.As.EXTERNAL_PROPERTY,
                    property = "kind")
            ClassShapes.Figure figure) {}

    record Code(@JsonValue @Clean String text) {}

    record Keyed(Map<Code, String> codes, EnumMap<TimeUnit, @Positive Integer> units) {}

    record Upper(@Pattern(regexp = "[A-Z]+") String code) {
        Upper {
            code = code.toUpperCase(Locale.ROOT);
        }
    }

    static class Basket extends ArrayList<String> {
        private static final long serialVersionUID = 1L;

        @AssertTrue
        public boolean isSmall() {
            return size() < 2;
        }
    }

    record Shopping(Basket basket) {}

    static class Parsed extends StdConverter<String, ClassShapes.Item> {
        @Override
        public ClassShapes.Item convert(String text) {
            return new ClassShapes.Item(text, 1);
        }
    }

    record Converted(
            @JsonDeserialize(converter = Parsed.class) ClassShapes.Item one,

            @JsonDeserialize(contentConverter = Parsed.class)
            List<ClassShapes.Item> many) {}

    interface Checked {
        int count();

        @AssertTrue
        default boolean isEven() {
            return count() % 2 == 0;
        }
    }

    record Pairs(int count) implements Checked {}

    @Data
    @Accessors(fluent = true, chain = true)
    static class Fluent {
        @JsonProperty
        @Min(1)
        private int count;
    }

    static class Hidden {
        @NotNull
        private String name = "a";
    }

    static class Hiding extends Hidden {
        @Size(max = 1)
        public String name;
    }

    static Stream<Arguments> places() {
        return Stream.of(
                Arguments.of(Terms.class, "{'agreed': true}", "{'agreed': false}", "agreed:accepted"),
                Arguments.of(Prefixed.class, "{'name': 'ab'}", "{'name': 'a'}", "name:min"),
                Arguments.of(Renamed.class, "{'heading': 'ab'}", "{'heading': 'a'}", "heading:min"),
                Arguments.of(Boxed.class, "{'box': {'value': 'ab'}}", "{'box': {'value': 'a'}}", "box.value:min"),
                Arguments.of(Referenced.class, "{'count': 1}", "{'count': 0}", "count:gt"),
                Arguments.of(Open.class, "{'ab': 1}", "{'abc': 1}", "abc:max"),
                Arguments.of(
                        Tagged.class,
                        "{'kind': 'Circle', 'figure': {'radius': 1}}",
                        "{'kind': 'Circle', 'figure': {'radius': 0}}",
                        "figure.radius:gt"),
                Arguments.of(
                        Tagged.class,
                        "{'figure': {'radius': 1}, 'kind': 'Circle'}",
                        "{'figure': {'radius': 0}, 'kind': 'Circle'}",
                        "figure.radius:gt"),
                Arguments.of(Open.class, "{'a': 1}", "{'a': 0}", "a:gt"),
                Arguments.of(Keyed.class, "{'codes': {'a': 'b'}}", "{'codes': {'x': 'b'}}", "codes.x:clean"),
                Arguments.of(Keyed.class, "{'units': {'DAYS': 1}}", "{'units': {'DAYS': 0}}", "units.DAYS:gt"),
                Arguments.of(Upper.class, "{'code': 'ab'}", "{'code': 'a1'}", "code:pattern"),
                Arguments.of(Shopping.class, "{'basket': ['a']}", "{'basket': ['a', 'b']}", "basket:accepted"),
                Arguments.of(Converted.class, "{'one': 'a'}", "{'one': 'x'}", "one:clean"),
                Arguments.of(Converted.class, "{'many': ['a']}", "{'many': ['x']}", "many.0:clean"),
                Arguments.of(Pairs.class, "{'count': 2}", "{'count': 1}", "even:accepted"),
                Arguments.of(Fluent.class, "{'count': 1}", "{'count': 0}", "count:min"),
                Arguments.of(Hiding.class, "{}", "{'name': 'ab'}", "name:max"));
    }

    @ParameterizedTest
    @MethodSource("places")
    void goodDataPassesAndBadDataIsOneProblem(Class<?> type, String good, String bad, String fault) {
        Hydrator hydrator = Peers.HYDRATOR;

        assertThat(faults(hydrator.hydrate(json(good), type))).isEmpty();
        assertThat(faults(hydrator.hydrate(json(bad), type))).containsExactly(fault);
    }
}
