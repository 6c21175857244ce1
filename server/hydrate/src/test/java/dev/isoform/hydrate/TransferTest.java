package dev.isoform.hydrate;

import static dev.isoform.hydrate.Faults.faults;
import static dev.isoform.hydrate.Faults.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonView;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The job of data-transfer: extract, merge, validate, and only then write. */
class TransferTest {
    static class Engine {
        int writes;

        @Rules("min:1")
        private int power = 1;

        public int getPower() {
            return power;
        }

        public void setPower(int value) {
            writes++;
            power = value;
        }
    }

    static class Car {
        @Rules("required")
        public String name = "a";

        public Engine engine = new Engine();
        public List<Engine> spares = new ArrayList<>(List.of(new Engine(), new Engine()));
        public Map<String, Integer> prices = new LinkedHashMap<>(Map.of("eur", 1));
        private final List<String> owners = new ArrayList<>(List.of("first"));

        public List<String> getOwners() {
            return owners;
        }

        public void setOwners(List<String> names) {
            owners.clear();
            owners.addAll(names);
            if (names.isEmpty()) {
                throw new IllegalArgumentException("Someone must own it.");
            }
        }
    }

    private final Hydrator hydrator = Hydrator.create();
    private final Car car = new Car();
    private final Map<String, Object> untouched = hydrator.extract(car);

    @Test
    void aPatchChangesTheSameBeansInPlace() {
        Engine engine = car.engine;
        Engine spare = car.spares.get(1);

        Car patched = hydrator.patch(
                        car, json("{'engine': {'power': 2}, 'spares.1.power': 3, 'prices': {'eur': null, 'usd': 2}}"))
                .orThrow();

        assertThat(patched).isSameAs(car);
        assertThat(car.engine).isSameAs(engine);
        assertThat(car.spares.get(1)).isSameAs(spare);
        assertThat(hydrator.extract(car))
                .isEqualTo(
                        json(
                                "{'name': 'a', 'engine': {'power': 2}, 'spares': [{'power': 1}, {'power': 3}], 'prices': {'usd': 2}, 'owners': ['first']}"));
    }

    @Test
    void aRefusedPatchCallsNoSetterAnywhere() {
        Result<Car> result = hydrator.patch(
                car, json("{'engine': {'power': 2}, 'spares.0.power': 2, 'prices.usd': 2, 'spares.1.power': 0}"));

        assertThat(faults(result)).containsExactly("spares.1.power:min");
        assertThat(hydrator.extract(car)).isEqualTo(untouched);
        assertThat(car.engine.writes + car.spares.get(0).writes).isZero();
    }

    @Test
    void aSetterThatRefusesUndoesEveryWrite() {
        Result<Car> result = hydrator.patch(car, json("{'name': 'b', 'engine': {'power': 2}, 'owners': []}"));

        assertThat(result.problems()).containsExactly(new Problem("owners", "invalid", "Someone must own it."));
        assertThat(hydrator.extract(car)).isEqualTo(untouched);
    }

    @Test
    void aCheckOfTheWholeObjectSeesTheChangesAndCanUndoThem() {
        Hydrator checking = Hydrator.builder()
                .map(Car.class, cars -> cars.after(Check.that(each -> each.engine.power < 5, "power", "Too strong.")))
                .build();

        assertThat(faults(checking.patch(car, Map.of("engine.power", 5, "name", "b"))))
                .containsExactly(":power");
        assertThat(hydrator.extract(car)).isEqualTo(untouched);
        assertThat(checking.patch(car, Map.of("engine.power", 4)).orThrow().engine.power)
                .isEqualTo(4);
    }

    @Test
    void theMergedWholeIsValidatedAndNotOnlyTheChanges() {
        record Range(int low, @Rules("gte:low") int high) {}
        car.spares.get(0).power = 0;

        assertThat(faults(hydrator.patch(new Range(1, 2), Map.of("low", 3)))).containsExactly("high:gte");
        assertThat(faults(hydrator.patch(car, json("{'name': null}"))))
                .containsExactly("name:required", "spares.0.power:min");
    }

    @Test
    void aListIsReplacedWhole() {
        assertThat(hydrator.patch(car, json("{'spares': [{'power': 7}]}")).orThrow().spares)
                .extracting(Engine::getPower)
                .containsExactly(7);
    }

    @Test
    void aPatchKeepsWhatIsNeverExtractedAndRunsNoStrategyTwice() {
        record Login(
                @JsonIgnore long id,

                @JsonProperty(access = JsonProperty.Access.READ_ONLY)
                String role,

                @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) @Rules("min:8|hash")
                String password,

                String name) {}
        Hydrator hashing = Hydrator.builder()
                .strategy("hash", (data, scope) -> "#" + data.toString().length())
                .build();

        assertThat(hashing.patch(new Login(7, "user", "#9", "a"), Map.of("name", "b", "id", 8, "role", "admin"))
                        .orThrow())
                .isEqualTo(new Login(7, "user", "#9", "b"));
    }

    @Test
    void oneObjectIsTransferredToAnother() {
        record Motor(String power) {}
        record Listing(String name, Motor engine) {}

        assertThat(hydrator.hydrate(car, Listing.class).orThrow()).isEqualTo(new Listing("a", new Motor("1")));
        assertThat(faults(hydrator.patch(car, new Listing("b", new Motor("0")))))
                .containsExactly("engine.power:min");
        assertThat(hydrator.patch(car, new Listing("b", new Motor("2"))).orThrow().engine.power)
                .isEqualTo(2);
    }

    @Test
    void anObjectInsideTheDataIsCheckedToo() {
        Engine weak = new Engine();
        weak.power = 0;

        assertThat(faults(hydrator.hydrate(Map.of("engine", weak), Car.class))).containsExactly("engine.power:min");
    }

    interface Public {}

    interface Staff extends Public {}

    @Test
    void aViewIsANamedSubsetOfPropertiesAndRules() {
        record Profile(
                @JsonView(Public.class) @Rules(value = "min:3", views = Staff.class)
                String name,

                @JsonView(Staff.class) @Rules("required") String grade) {}
        Map<String, Object> data = Map.of("name", "Al", "grade", "A");

        Result<Profile> open = hydrator.withView(Public.class).hydrate(data, Profile.class);

        assertThat(open.orThrow()).isEqualTo(new Profile("Al", null));
        assertThat(open.ignored()).containsExactly("grade");
        assertThat(faults(hydrator.withView(Staff.class).hydrate(data, Profile.class)))
                .containsExactly("name:min");
        assertThat(hydrator.withView(Public.class)
                        .patch(new Profile("Bo", "B"), data)
                        .orThrow())
                .isEqualTo(new Profile("Al", "B"));
        assertThat(hydrator.withView(Public.class).extract(new Profile("Bo", "B")))
                .isEqualTo(Map.of("name", "Bo"));
    }

    static class NotNamedNobody implements Check<Named> {
        @Override
        public void check(Named named, Scope scope) {
            if (named.name().equals("nobody")) {
                scope.refuse("name", "nobody", "Give a name.");
            }
        }
    }

    @Rules(using = NotNamedNobody.class)
    interface Named {
        @Rules("min:2")
        String name();
    }

    @Test
    void rulesAndChecksAreInherited() {
        record Pet(String name) implements Named {}

        assertThat(faults(hydrator.hydrate(Map.of("name", "nobody"), Pet.class)))
                .containsExactly("name:nobody");
        assertThat(faults(hydrator.hydrate(Map.of("name", "x"), Pet.class))).containsExactly("name:min");
    }
}
