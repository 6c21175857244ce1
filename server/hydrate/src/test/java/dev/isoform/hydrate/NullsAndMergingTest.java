package dev.isoform.hydrate;

import static dev.isoform.hydrate.Faults.faults;
import static dev.isoform.hydrate.Faults.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.OptBoolean;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

/** {@code @JsonSetter} and {@code @JsonMerge} give the object that Jackson gives. */
class NullsAndMergingTest {
    private final Hydrator hydrator = Hydrator.create();
    private final JsonMapper jackson = JsonMapper.builder().build();

    static class Address {
        public String city = "Oslo";
        public String street;

        static Address in(String city) {
            Address address = new Address();
            address.city = city;
            return address;
        }
    }

    static class Settings {
        @JsonSetter(contentNulls = Nulls.FAIL)
        public List<String> failing;

        @JsonSetter(contentNulls = Nulls.FAIL)
        public Map<String, Integer> failingMap;

        @JsonSetter(contentNulls = Nulls.SKIP)
        public Set<String> skipping;

        @JsonSetter(contentNulls = Nulls.SKIP)
        public Map<String, String> skippingMap;

        @JsonSetter(contentNulls = Nulls.SKIP)
        public int[] skippingArray;

        @JsonSetter(contentNulls = Nulls.AS_EMPTY)
        public List<String> emptying;

        @JsonSetter(contentNulls = Nulls.AS_EMPTY)
        public Map<String, List<String>> emptyingMap;

        @NotNull
        @JsonSetter(nulls = Nulls.AS_EMPTY)
        public List<String> neverNull = List.of("a");

        @JsonSetter(nulls = Nulls.AS_EMPTY)
        public int zero = 1;

        @JsonMerge
        @Size(max = 3)
        public List<String> list = new ArrayList<>(List.of("a"));

        @JsonMerge
        public Set<String> set = new LinkedHashSet<>(List.of("a"));

        @JsonMerge
        public int[] array = {1};

        @JsonMerge
        public Map<String, Map<String, Integer>> map =
                new LinkedHashMap<>(Map.of("a", new LinkedHashMap<>(Map.of("x", 1))));

        @JsonMerge
        public Address merged = Address.in("Bergen");

        @JsonMerge(OptBoolean.FALSE)
        public Address replaced = Address.in("Bergen");

        private final List<String> kept = new ArrayList<>(List.of("a"));

        @JsonMerge
        public List<String> getKept() {
            return kept;
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'skipping': ['a', null], 'skippingMap': {'a': null, 'b': 'c'}, 'skippingArray': [1, null, 2]}",
                "{'emptying': ['a', null], 'emptyingMap': {'a': null}, 'neverNull': null, 'zero': null}",
                "{'list': ['b'], 'set': ['a', 'b'], 'array': [2]}",
                "{'map': {'a': {'y': 2}, 'b': null}}",
                "{'merged': {'street': 'Bryggen'}, 'replaced': {'street': 'Storgata'}}",
                "{'merged': null, 'list': null}",
                "{'kept': ['b']}"
            })
    void aNewObjectAndAPatchedOneAreWhatJacksonMakes(String text) {
        String json = text.replace('\'', '"');

        assertThat(hydrator.hydrateJson(json, Settings.class).orThrow())
                .usingRecursiveComparison()
                .isEqualTo(jackson.readValue(json, Settings.class));
        assertThat(hydrator.patch(new Settings(), json(text)).orThrow())
                .usingRecursiveComparison()
                .isEqualTo(jackson.readerForUpdating(new Settings()).readValue(json));
    }

    @Test
    void aNullItemThatMustFailIsAProblemAtItsPlace() {
        assertThat(faults(
                        hydrator.hydrate(json("{'failing': ['a', null], 'failingMap': {'k': null}}"), Settings.class)))
                .containsExactly("failing.1:required", "failingMap.k:required");
    }

    @Test
    void constraintsJudgeTheMergedAndTheEmptyValue() {
        record Tags(
                @JsonSetter(contentNulls = Nulls.AS_EMPTY) List<@NotEmpty String> tags) {}
        Settings settings = new Settings();

        assertThat(faults(hydrator.patch(settings, json("{'list': ['b', 'c', 'd'], 'kept': ['b']}"))))
                .containsExactly("list:max");
        assertThat(List.of(settings.list, settings.kept)).containsOnly(List.of("a"));
        assertThat(faults(hydrator.hydrate(json("{'tags': [null]}"), Tags.class)))
                .containsExactly("tags.0:required");
    }

    @Test
    void theMappersDefaultForNullItemsCounts() {
        record Tags(List<String> tags) {}
        Hydrator failing = Hydrator.builder()
                .jackson(mapper -> mapper.changeDefaultNullHandling(nulls -> nulls.withContentNulls(Nulls.FAIL)))
                .build();

        assertThat(faults(failing.hydrate(json("{'tags': [null]}"), Tags.class)))
                .containsExactly("tags.0:required");
    }
}
