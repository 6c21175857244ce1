package dev.isoform.hydrate;

import static dev.isoform.hydrate.Faults.faults;
import static dev.isoform.hydrate.Faults.json;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.persistence.Id;
import jakarta.persistence.Version;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.validation.groups.Default;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hibernate.validator.constraints.CreditCardNumber;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of {@code docs/hydration.md}. */
class HydrationManualTest {
    record Address(@Rules("required") String city) {}

    record Signup(
            @Rules("required|email") String email,
            @Rules("min:18") int age,
            List<Address> addresses) {}

    private final Hydrator hydrator = Hydrator.create();

    @Test
    void aMapBecomesARecordThatIsPatchedAndWritten() {
        Hydrator hydrator = Hydrator.create();
        Map<String, Object> data = Map.of("email", "ada@example.org", "age", "36", "addresses[0].city", "London");
        Signup signup = hydrator.hydrate(data, Signup.class).orThrow();

        Signup older = hydrator.patch(signup, Map.of("age", 37)).orThrow();
        Map<String, Object> plain = hydrator.extract(older);

        assertThat(plain).isEqualTo(json("{'email': 'ada@example.org', 'age': 37, 'addresses': [{'city': 'London'}]}"));
    }

    @Test
    void theProblemsAreThoseThatThePageShows() throws IOException {
        List<String> lines = new ArrayList<>();

        Result<Signup> result = hydrator.hydrate(Map.of("email", "ada", "age", 1.5), Signup.class);
        for (Problem problem : result.problems()) {
            lines.add(problem.path() + " (" + problem.rule() + "): " + problem.message());
        }

        assertThat(lines).hasSize(2).isSubsetOf(Files.readAllLines(Path.of("../../docs/hydration.md")));
    }

    @Test
    void textAndFilesGiveTheSameRecord(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("ada.yaml"), "email: ada@example.org\nage: 36\n");

        Result<Signup> fromText = hydrator.hydrateJson("{\"email\": \"ada@example.org\", \"age\": 36}", Signup.class);
        Result<Signup> fromFile = hydrator.hydrateFile(file, Signup.class);

        assertThat(fromFile.orThrow()).isEqualTo(fromText.orThrow());
    }

    @Test
    void aStrictHydratorRefusesUnknownAndMissingKeys() {
        Hydrator strict =
                Hydrator.builder().strict(true).requirePrimitives(true).build();

        assertThat(faults(strict.hydrate(Map.of("email", "ada@example.org", "agee", 36), Signup.class)))
                .containsExactly("age:required", "agee:unknown");
    }

    record Booking(
            @NotBlank String guest,
            @CreditCardNumber String card,
            @NotNull LocalDate from,
            @NotNull LocalDate to) {
        @AssertTrue(message = "The stay must not end before it starts.")
        boolean isOrdered() {
            return from == null || to == null || !to.isBefore(from);
        }
    }

    @Test
    void constraintsRunUnlessTheyAreIgnored() {
        Validator validator = Validation.buildDefaultValidatorFactory().getValidator();
        Map<String, Object> data = json("{'card': 'not a card', 'from': '2030-01-02', 'to': '2030-01-01'}");

        Hydrator injected = Hydrator.builder().validator(validator).build();
        Hydrator trusting =
                Hydrator.builder().ignoreConstraints(CreditCardNumber.class).build();

        assertThat(faults(injected.hydrate(data, Booking.class)))
                .containsExactly("guest:required", "card:credit_card_number", "ordered:accepted");
        assertThat(faults(trusting.hydrate(data, Booking.class))).containsExactly("guest:required", "ordered:accepted");
    }

    interface Publish {}

    record Article(
            @NotNull(groups = Publish.class) String title,
            @Size(max = 80) String summary) {}

    @Test
    void aGroupAddsItsConstraints() {
        Map<String, Object> data = Map.of("summary", "a".repeat(81));

        Result<Article> published =
                hydrator.withGroups(Default.class, Publish.class).hydrate(data, Article.class);

        assertThat(faults(published)).containsExactly("title:required", "summary:max");
    }

    record Contact(
            @Rules("trim|lower|email") String email,
            @Rules("format:dd/MM/yyyy|before:today") LocalDate born,
            @Rules("split:;|max:5") List<@Rules("trim|alpha") String> tags) {}

    @Test
    void stepsCleanAndConvert() {
        Map<String, Object> data = Map.of("email", " Ada@Example.org", "born", "10/12/1815", "tags", "a; b");

        assertThat(hydrator.hydrate(data, Contact.class).orThrow())
                .isEqualTo(new Contact("ada@example.org", LocalDate.of(1815, 12, 10), List.of("a", "b")));
    }

    record Order(@Rules("even") int socks, Path folder) {}

    @Test
    void aCheckAndAStrategyAreRegistered() {
        Hydrator hydrator = Hydrator.builder()
                .check("even", Check.<Integer>that(count -> count % 2 == 0, "even", "Socks come in pairs."))
                .strategy(Path.class, Strategies.of(String.class, Path::of, Path.class, Path::toString))
                .build();

        assertThat(faults(hydrator.hydrate(Map.of("socks", 3), Order.class))).containsExactly("socks:even");
        Map<String, Object> data = Map.of("socks", 2, "folder", "orders");
        assertThat(hydrator.extract(hydrator.hydrate(data, Order.class).orThrow()))
                .isEqualTo(data);
    }

    public static class Customer {
        @Id
        public long id = 1;

        @Version
        public int version = 1;

        public String name;
    }

    @Test
    void aPatchWritesAnIdAndAVersionUnlessTheyAreBlocked() {
        Map<String, Object> data = Map.of("id", 9, "version", 9, "name", "Ada");
        Hydrator guarded = Hydrator.builder()
                .map(Customer.class, customer -> customer.block("id", "version"))
                .build();

        assertThat(Hydrator.create().patch(new Customer(), data).orThrow())
                .extracting("id", "version", "name")
                .containsExactly(9L, 9, "Ada");
        assertThat(guarded.patch(new Customer(), data).orThrow())
                .extracting("id", "version", "name")
                .containsExactly(1L, 1, "Ada");
    }

    record Account(String name, boolean admin) {}

    @Test
    void aMappingStandsInForAnnotations() {
        Hydrator hydrator = Hydrator.builder()
                .map(
                        Account.class,
                        account -> account.rules("name", "trim|required").block("admin"))
                .build();

        assertThat(hydrator.hydrate(Map.of("name", " Ada ", "admin", true), Account.class)
                        .orThrow())
                .isEqualTo(new Account("Ada", false));
    }
}
