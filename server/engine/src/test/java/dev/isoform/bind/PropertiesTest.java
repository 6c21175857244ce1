package dev.isoform.bind;

import static dev.isoform.bind.Forms.edit;
import static dev.isoform.bind.Forms.faults;
import static dev.isoform.bind.Forms.patch;
import static dev.isoform.bind.Forms.plan;
import static dev.isoform.bind.Forms.submit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.isoform.definition.Definitions;
import dev.isoform.engine.Input;
import dev.isoform.engine.Isoform;
import dev.isoform.engine.Plan;
import dev.isoform.engine.PlanField;
import dev.isoform.engine.Rendering;
import dev.isoform.hydrate.Rules;
import dev.isoform.model.DataObject;
import dev.isoform.model.Schema;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonPOJOBuilder;

/** Each property has an input that works, or the derivation says why not. */
class PropertiesTest {
    record Address(@JsonValue @Email String value) {}

    static final class Quantity {
        private final int count;

        private Quantity(int count) {
            this.count = count;
        }

        @JsonCreator
        static Quantity of(int count) {
            if (count % 2 != 0) {
                throw new IllegalArgumentException("Order them in pairs.");
            }
            return new Quantity(count);
        }

        @JsonValue
        int count() {
            return count;
        }
    }

    record Tags(@JsonValue List<String> all) {}

    record Request(@NotNull Address email, Quantity socks, List<Address> copies, Tags tags) {}

    @Test
    void aJsonValueWrapperGetsTheInputOfItsValue() {
        Binder<Request> requests = Binder.of(Request.class);
        Request made = submit(
                        requests, "{'email': 'a@example.org', 'socks': 4, 'copies': ['b@example.org'], 'tags': ['x']}")
                .orThrow();

        assertThat(plan(requests).fields())
                .extracting(PlanField::type)
                .containsExactly("email", "number", "textarea", "textarea");
        assertThat(made)
                .usingRecursiveComparison()
                .isEqualTo(new Request(
                        new Address("a@example.org"),
                        Quantity.of(4),
                        List.of(new Address("b@example.org")),
                        new Tags(List.of("x"))));
        assertThat(patch(requests, made, "{'email': 'c@example.org'}").orThrow().email())
                .isEqualTo(new Address("c@example.org"));
        assertThat(faults(submit(requests, "{}").problems())).containsExactly("email:required");
        assertThat(faults(submit(requests, "{'email': 'a'}").problems())).containsExactly("email:email");
        assertThat(faults(submit(requests, "{'email': 'a@example.org', 'socks': 3}")
                        .problems()))
                .containsExactly("socks:invalid");
    }

    record Sizes(Price price, Ratio ratio, List<Quantity> lots) {
        record Price(@JsonValue BigDecimal value) {}

        record Ratio(@JsonValue double value) {}
    }

    @Test
    void aWrapperGetsTheKindOfNumberThatItTakes() {
        assertThat(submit(Binder.of(Sizes.class), "{'price': 1.50, 'ratio': 2, 'lots': ['4']}")
                        .orThrow())
                .usingRecursiveComparison()
                .isEqualTo(new Sizes(
                        new Sizes.Price(new BigDecimal("1.50")), new Sizes.Ratio(2), List.of(Quantity.of(4))));
    }

    @Test
    void aWrapperAloneIsAFormOfOneField() {
        Binder<Address> addresses = Binder.of(Address.class);

        assertThat(submit(addresses, "{'value': 'a@example.org'}").orThrow()).isEqualTo(new Address("a@example.org"));
        assertThat(faults(submit(addresses, "{'value': 'a'}").problems())).containsExactly("value:email");
        assertThat(patch(addresses, new Address("a@example.org"), "{'value': 'b@example.org'}")
                        .orThrow())
                .isEqualTo(new Address("b@example.org"));
    }

    /** As Lombok writes it for {@code @Builder.Default}. */
    @JsonDeserialize(builder = Batch.Builder.class)
    record Batch(@Min(1) int count, boolean urgent) {
        @JsonPOJOBuilder(withPrefix = "")
        static class Builder {
            private int count = 5;
            private boolean urgent = true;

            Builder count(int value) {
                count = value;
                return this;
            }

            Builder urgent(boolean value) {
                urgent = value;
                return this;
            }

            Batch build() {
                return new Batch(count, urgent);
            }
        }
    }

    @Test
    void aBuildersDefaultsAreTheForms() {
        assertThat(submit(Binder.of(Batch.class), "{}").orThrow()).isEqualTo(new Batch(5, true));
    }

    static class Ticket {
        public String title;

        @NotNull
        public Instant created = Instant.now();

        public UUID key = UUID.randomUUID();
        public LocalDate due = LocalDate.now(ZoneOffset.UTC).plusDays(14);

        @Min(1)
        public int priority = 3;
    }

    @Test
    void eachNewObjectWorksOutItsOwnDefaults() {
        Binder<Ticket> tickets = Binder.of(Ticket.class);
        Plan plan = plan(tickets);
        Map<String, Object> untouched = Forms.posted(plan.html());
        Instant derived = Instant.now();
        Ticket first =
                tickets.bind(plan.validate(Input.of(untouched).asHtmlPost())).orThrow();

        assertThat(untouched).containsEntry("priority", "3").containsEntry("due", "");
        assertThat(first.created).isAfterOrEqualTo(derived);
        assertThat(first.due).isNotNull();
        assertThat(first.key)
                .isNotNull()
                .isNotEqualTo(tickets.bind(plan.validate(Map.of())).orThrow().key);
    }

    /** As Kotlin compiles {@code var isActive: Boolean}. */
    static class Profile {
        public String name;
        public List<String> places;
        public Boolean news;

        @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
        public String pin = "";

        private boolean isActive;

        public boolean isActive() {
            return isActive;
        }

        public void setActive(boolean active) {
            isActive = active;
        }
    }

    @Test
    void whatIsEditedOnAPageIsWritten() {
        Binder<Profile> profiles = Binder.of(Profile.class);
        Plan plan = plan(profiles);
        Profile profile = new Profile();
        profile.places = List.of("Paris, Texas");
        profile.pin = "secret-pin";
        profile.isActive = true;
        String html = plan.html(Rendering.create().withInput(profiles.fill(profile)));

        assertThat(html).doesNotContain("secret-pin");
        assertThat(Forms.posted(html)).containsKey("active");
        edit(
                        profiles,
                        plan,
                        profile,
                        Map.of("places", "Paris, Texas\r\nRome", "news", "true", "active", "", "pin", "1"))
                .orThrow();
        assertThat(profile)
                .extracting("places", "news", "isActive", "pin")
                .containsExactly(List.of("Paris, Texas", "Rome"), true, false, "1");
    }

    interface Shape {}

    static class Opaque {}

    record HasObject(Object odd) {}

    record HasTree(JsonNode odd) {}

    static class HasBytes {
        public byte[] odd;
    }

    record HasInterface(Shape odd) {}

    record HasOpaque(Opaque odd) {}

    record HasStream(InputStream odd) {}

    record HasUntypedMap(Map<String, Object> odd) {}

    record HasWildcards(List<?> odd) {}

    record HasItself(HasItself odd) {}

    record HasVariable<T>(T odd) {}

    @ParameterizedTest
    @ValueSource(
            classes = {
                HasObject.class,
                HasTree.class,
                HasBytes.class,
                HasInterface.class,
                HasOpaque.class,
                HasStream.class,
                HasUntypedMap.class,
                HasWildcards.class,
                HasItself.class,
                HasVariable.class
            })
    void aPropertyThatNoInputFitsIsNamed(Class<?> type) {
        assertThatThrownBy(Binder.of(type)::definitions)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContainingAll("no input fits \"odd\"", type.getSimpleName(), "Binder.without");
        assertThat(plan(Binder.of(type).without("odd")).fields()).isEmpty();
    }

    static class Open {
        public String name;
        private final Map<String, String> rest = new LinkedHashMap<>();

        @JsonAnySetter
        void put(String key, String value) {
            rest.put(key, value);
        }

        @JsonAnyGetter
        Map<String, String> rest() {
            return rest;
        }
    }

    @Test
    void whatAnAnySetterHasTakenIsKept() {
        Open open = new Open();
        open.put("colour", "red");

        assertThat(patch(Binder.of(Open.class), open, "{'name': 'A', 'colour': 'blue'}")
                        .orThrow())
                .extracting("name", "rest")
                .containsExactly("A", Map.of("colour", "red"));
    }

    record Signup(
            @Rules("required|min:3") String name,
            @Rules("email|unique") String email) {}

    private final Binder<Signup> signups = Binder.of(Signup.class);

    private Plan signup(UnaryOperator<DataObject> name, UnaryOperator<DataObject> email) {
        return Isoform.builder()
                .definitions(Definitions.of(
                        signups.schema().withObject("signup.name", name).withObject("signup.email", email),
                        signups.form()))
                .rule("unique", "It is taken.", field -> true)
                .build()
                .plan("signup");
    }

    @Test
    void aRuleOfTheEngineCanBeNamedByTheClassOrAddedToItsRules() {
        Set<Object> taken = Set.of("ada", "ada@example.org");
        Schema schema = signups.schema().withObject("signup.name", name -> name.withRule("unique"));
        Isoform isoform = Isoform.builder()
                .definitions(Definitions.of(schema, signups.form()))
                .rule("unique", "It is taken.", field -> !taken.contains(field.value()))
                .build();
        Plan plan = isoform.plan("signup");

        assertThat(faults(plan.validate(Map.of("name", "ada", "email", "ada@example.org"))
                        .errors()))
                .containsExactly("name:unique", "email:unique");
        assertThat(faults(plan.validate(Map.of("name", "Bo")).errors())).containsExactly("name:min");
        assertThat(signups.bind(plan.validate(Map.of("name", "Bob", "email", "bo@example.org")))
                        .orThrow())
                .isEqualTo(new Signup("Bob", "bo@example.org"));
    }

    @Test
    void replacingAFieldsRulesLosesNoneOfTheClasss() {
        Plan plan = signup(name -> name.withRules("unique"), email -> email);

        assertThat(faults(plan.validate(Map.of("name", "Bo")).errors())).containsExactly("name:min");
        assertThat(faults(plan.validate(Map.of()).errors())).containsExactly("name:required");
        assertThatThrownBy(() -> signup(name -> name, email -> email.withRules("email")))
                .hasMessageContainingAll("\"unique\"", "withRule");
    }

    @Test
    void aRuleThatNobodyHasRegisteredFailsTheStart() {
        assertThatThrownBy(() -> plan(signups)).hasMessageContainingAll("\"unique\"", "\"email\"", "register it");
    }
}
