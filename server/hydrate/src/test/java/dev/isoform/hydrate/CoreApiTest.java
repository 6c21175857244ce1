package dev.isoform.hydrate;

import static dev.isoform.hydrate.Faults.faults;
import static dev.isoform.hydrate.Faults.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.type.TypeReference;

class CoreApiTest {
    record Address(@Rules("required") String city) {}

    record Signup(
            @Rules("required|email") String email,
            @Rules("min:18") int age,
            List<Address> addresses) {}

    record Inner(List<String> list) {}

    record Outer(Inner inner) {}

    private final Hydrator hydrator = Hydrator.create();
    private final Signup ada = new Signup("ada@example.org", 36, List.of(new Address("London")));

    @Test
    void aMapBecomesARecordAndComesBack() {
        Map<String, Object> map =
                Map.of("email", "ada@example.org", "age", 36, "addresses", List.of(Map.of("city", "London")));

        Hydrator hydrator = Hydrator.create();
        Result<Signup> result = hydrator.hydrate(map, Signup.class);
        List<Problem> problems = result.problems();
        Signup signup = result.orThrow();
        Map<String, Object> plain = hydrator.extract(signup);
        Result<Signup> patched = hydrator.patch(signup, Map.of("age", "17"));

        assertThat(problems).isEmpty();
        assertThat(signup).isEqualTo(ada);
        assertThat(plain).isEqualTo(map);
        assertThat(faults(patched)).containsExactly("age:min");
    }

    @Test
    void oneCallReportsEveryProblemOfTypeAndOfRuleInOrder() {
        Result<Signup> result = hydrator.hydrate(
                json("{'addresses': [{'city': 'Oslo'}, {}, 7, {'city': []}], 'age': 1.5, 'email': 'ada'}"),
                Signup.class);

        assertThat(faults(result))
                .containsExactly(
                        "email:email",
                        "age:integer",
                        "addresses.1.city:required",
                        "addresses.2:object",
                        "addresses.3.city:string");
        assertThat(result.value()).isEmpty();
        assertThatThrownBy(result::orThrow)
                .isInstanceOf(HydrationException.class)
                .hasMessageContainingAll("email: ", "addresses.3.city: ");
    }

    @Test
    void aKeyWithDotsAndBracketsReachesAListInARecordInARecord() {
        assertThat(hydrator.hydrate(Map.of("inner.list[0]", "abc"), Outer.class).orThrow())
                .isEqualTo(new Outer(new Inner(List.of("abc"))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'inner.list[1]': 'b', 'inner.list[0]': 'a'}",
                "{'inner.list.10': 'b', 'inner.list.9': 'a'}",
                "{'inner[list][0]': 'a', 'inner[list][999999999]': 'b'}",
                "{'inner.list[]': ['a', 'b']}",
                "{'inner': {'list[0]': 'a'}, 'inner.list[1]': 'b'}",
                "{'inner': {'list': {'0': 'a', '1': 'b'}}}"
            })
    void indexesOrderTheItemsHoweverTheyAreSpelt(String data) {
        assertThat(hydrator.hydrate(json(data), Outer.class).orThrow().inner().list())
                .containsExactly("a", "b");
    }

    @Test
    void twoKeysForOnePlaceAreAProblem() {
        assertThat(faults(hydrator.hydrate(json("{'inner': {'list': ['a']}, 'inner.list[0]': 'b'}"), Outer.class)))
                .containsExactly("inner.list:duplicate");
    }

    @Test
    void aPatchedRecordIsANewRecordWithTheOtherComponentsKept() {
        Signup older = hydrator.patch(ada, Map.of("age", "37")).orThrow();

        assertThat(older).isEqualTo(new Signup("ada@example.org", 37, ada.addresses()));
        assertThat(older.addresses()).isSameAs(ada.addresses());
        assertThat(ada.age()).isEqualTo(36);
    }

    @Test
    void anAbsentPrimitiveIsJudgedAsTheZeroThatItWouldBe() {
        record Counts(
                int free,
                @Rules("required") int needed,
                @Rules("min:1") int positive,
                boolean flag) {}

        assertThat(faults(hydrator.hydrate(Map.of(), Counts.class))).containsExactly("needed:required", "positive:min");
        assertThat(hydrator.hydrate(Map.of("needed", 0, "positive", 1), Counts.class)
                        .orThrow())
                .isEqualTo(new Counts(0, 0, 1, false));
        assertThat(faults(hydrator.hydrate(json("{'free': null, 'needed': '', 'positive': 1}"), Counts.class)))
                .containsExactly("free:required", "needed:required");
    }

    @Test
    void rulesReadSiblingsWhereverTheyAreDeclared() {
        record Trip(
                @Rules("before:back") LocalDate out,
                @Rules("after:out") LocalDate back,
                @Rules("required_if:mode,car") String plate,
                String mode,
                @Rules("exclude_if:mode,car|integer") String seat) {}

        assertThat(faults(hydrator.hydrate(
                        json("{'out': '2030-02-02', 'back': '2030-02-01', 'mode': 'car'}"), Trip.class)))
                .containsExactly("out:before", "back:after", "plate:required_if");
        assertThat(hydrator.hydrate(json("{'mode': 'car', 'plate': 'X1', 'seat': 'none'}"), Trip.class)
                        .orThrow())
                .isEqualTo(new Trip(null, null, "X1", "car", null));
    }

    @Test
    void aConfirmationIsNeededOnlyForANewValue() {
        record Login(String name, @Rules("confirmed") String pin) {}
        Hydrator strict = Hydrator.builder().strict(true).build();

        assertThat(faults(strict.hydrate(Map.of("pin", "12", "pin_confirmation", "13"), Login.class)))
                .containsExactly("pin_confirmation:confirmed");
        Login login = strict.hydrate(Map.of("pin", "12", "pin_confirmation", "12"), Login.class)
                .orThrow();
        assertThat(strict.patch(login, Map.of("name", "Ada")).orThrow()).isEqualTo(new Login("Ada", "12"));
    }

    @Test
    void aListWithABadItemIsStillCounted() {
        record Route(@Rules("max:1") List<Address> stops) {}

        assertThat(faults(hydrator.hydrate(json("{'stops': [{'city': 'Oslo'}, {}]}"), Route.class)))
                .containsExactly("stops.1.city:required", "stops:max");
    }

    @Test
    void aGenericTypeIsGivenByReference() {
        record Page<T>(List<T> items) {}

        assertThat(faults(hydrator.hydrate(json("{'items': [{}]}"), new TypeReference<Page<Address>>() {})))
                .containsExactly("items.0.city:required");
        assertThat(hydrator.hydrate(List.of("1", 2), new TypeReference<List<Long>>() {})
                        .orThrow())
                .containsExactly(1L, 2L);
    }

    @Test
    void dataThatIsNoObjectIsAProblem() {
        assertThat(faults(hydrator.hydrate(null, Signup.class))).containsExactly(":required");
        assertThat(faults(hydrator.hydrate(List.of(1), Signup.class))).containsExactly(":object");
        assertThat(faults(hydrator.hydrate("text", Signup.class))).containsExactly(":object");
    }

    @Test
    void aMisspeltRuleNamesItsPlaceAndTheWayOut() {
        record Typo(@Rules("requierd") String name) {}

        assertThatThrownBy(() -> hydrator.hydrate(Map.of(), Typo.class))
                .isInstanceOf(IllegalStateException.class)
                .hasMessage("Typo.name: unknown rule \"requierd\"; did you mean \"required\"?");
    }

    @Test
    void messagesFollowTheLocale() {
        Hydrator german = Hydrator.builder()
                .locale(Locale.GERMAN)
                .messages(key -> key.equals("rule.email") ? "{label} stimmt nicht." : null)
                .build();

        assertThat(german.hydrate(Map.of("email", "ada", "age", 20, "addresses", List.of(1)), Signup.class)
                        .problems())
                .extracting(Problem::message)
                .containsExactly("Email stimmt nicht.", "Addresses muss ein Objekt sein.");
    }

    @Test
    void oneHydratorServesManyThreads() {
        assertThat(IntStream.range(0, 400)
                        .parallel()
                        .mapToObj(age -> hydrator.hydrate(Map.of("email", "a@example.org", "age", age), Signup.class)
                                .value()
                                .map(Signup::age)
                                .orElse(-1)))
                .containsExactlyElementsOf(IntStream.range(0, 400)
                        .mapToObj(age -> age < 18 ? -1 : age)
                        .toList());
    }

    @Test
    void aRuleReadsIntoNestedObjectsAndLists() {
        record Parcel(
                Address to,
                List<Address> via,
                @Rules("required_if:to.city,Oslo") String permit,
                @Rules("in_array:via.*.city") String hub) {}

        assertThat(faults(hydrator.hydrate(
                        json("{'to': {'city': 'Oslo'}, 'via': [{'city': 'Kiel'}], 'hub': 'Bonn'}"), Parcel.class)))
                .containsExactly("permit:required_if", "hub:in_array");
        assertThat(faults(hydrator.hydrate(
                        json("{'to': {'city': 'Rome'}, 'via': [{'city': 'Kiel'}], 'hub': 'Kiel'}"), Parcel.class)))
                .isEmpty();
    }

    @Test
    void distinctComparesWholeObjects() {
        record Route(@Rules("distinct") List<Address> stops) {}

        assertThat(faults(hydrator.hydrate(json("{'stops': [{'city': 'Oslo'}, {'city': 'Kiel'}]}"), Route.class)))
                .isEmpty();
        assertThat(faults(hydrator.hydrate(json("{'stops': [{'city': 'Oslo'}, {'city': 'Oslo'}]}"), Route.class)))
                .containsExactly("stops:distinct");
    }

    @Test
    void aRuleThatNamesNoPropertyIsAnError() {
        record Typo(String password, @Rules("same:pasword") String again) {}

        assertThatThrownBy(() -> hydrator.hydrate(Map.of(), Typo.class))
                .hasMessage("Typo.again: a rule names no property \"pasword\"; did you mean \"password\"?");
    }
}
