package dev.isoform.bind;

import static dev.isoform.bind.Forms.faults;
import static dev.isoform.bind.Forms.json;
import static dev.isoform.bind.Forms.plan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.isoform.engine.Input;
import dev.isoform.engine.Isoform;
import dev.isoform.engine.Plan;
import dev.isoform.engine.PlanField;
import dev.isoform.engine.Verdict;
import dev.isoform.hydrate.Problem;
import dev.isoform.hydrate.Rules;
import dev.isoform.hydrate.Secret;
import dev.isoform.model.Labels;
import dev.isoform.model.Option;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.FutureOrPresent;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DerivationTest {
    enum Seat {
        WINDOW,
        @JsonProperty("aisle")
        NEAR_AISLE
    }

    record Kinds(
            String fullName,
            @Rules("email") String email,
            @Rules("max:500") String notes,
            @Secret String password,
            int count,
            BigDecimal price,
            boolean agreed,
            LocalDate day,
            LocalTime time,
            LocalDateTime moment,
            YearMonth month,
            Optional<Seat> seat,
            Set<Seat> liked,
            List<Integer> scores,
            UUID key) {}

    record Address(@Rules("required") String city, String zip) {}

    record Customer(String name, Address address, List<Address> others) {}

    record Line(@Rules("min:1") int quantity, Address address) {}

    record PurchaseOrder(
            Customer customer,
            Address address,
            @Rules("required|max:2") List<Line> lines) {}

    @Test
    void eachTypeGetsItsControl() {
        assertThat(plan(Binder.of(Kinds.class)).fields())
                .extracting(field -> field.label() + ":" + field.type() + (field.multiple() ? "[]" : ""))
                .containsExactly(
                        "Full name:text",
                        "Email:email",
                        "Notes:textarea",
                        "Password:password",
                        "Count:number",
                        "Price:number",
                        "Agreed:checkbox",
                        "Day:date",
                        "Time:time",
                        "Moment:datetime-local",
                        "Month:month",
                        "Seat:select",
                        "Liked:checkbox[]",
                        "Scores:textarea[]",
                        "Key:text");
    }

    @Test
    void eachTypeComesBackFromAPageAndFillsItAgain() {
        Binder<Kinds> binder = Binder.of(Kinds.class);
        UUID key = new UUID(1, 2);
        Map<String, Object> posted = json("""
                {'fullName': ' Ada ', 'email': '', 'notes': 'a\\r\\nb', 'password': ' x ', 'count': '3', 'price': '1234567890123456789.10',
                 'day': '2030-01-02', 'time': '09:30', 'moment': '2030-01-02T09:30', 'month': '2030-01', 'seat': 'aisle',
                 'liked': ['WINDOW'], 'scores': '1\\n2', 'key': '%s'}""".formatted(key));

        Kinds kinds = binder.bind(plan(binder).validate(Input.of(posted).asHtmlPost()))
                .orThrow();

        assertThat(kinds)
                .isEqualTo(new Kinds(
                        "Ada",
                        null,
                        "a\nb",
                        " x ",
                        3,
                        new BigDecimal("1234567890123456789.10"),
                        false,
                        LocalDate.of(2030, 1, 2),
                        LocalTime.of(9, 30),
                        LocalDateTime.of(2030, 1, 2, 9, 30),
                        YearMonth.of(2030, 1),
                        Optional.of(Seat.NEAR_AISLE),
                        Set.of(Seat.WINDOW),
                        List.of(1, 2),
                        key));
        assertThat(binder.bind(plan(binder).validate(binder.fill(kinds)), kinds).orThrow())
                .isEqualTo(kinds);
    }

    @Test
    void anEnumGivesTheOptions() {
        record Booking(Seat seat) {}

        assertThat(plan(Binder.of(Booking.class)).fields().get(0).options())
                .extracting(Option::label, Option::value)
                .containsExactly(tuple("Window", "WINDOW"), tuple("Near aisle", "aisle"));
    }

    @Test
    void nestedObjectsAreSegmentsAndListsOfThemAreRepeats() {
        Plan plan = plan(Binder.of(PurchaseOrder.class));

        assertThat(plan.name()).isEqualTo("purchase-order");
        assertThat(plan.fields())
                .extracting(PlanField::path)
                .containsExactly(
                        "customer.name",
                        "customer.address.city",
                        "customer.address.zip",
                        "customer.others",
                        "customer.others.*.city",
                        "customer.others.*.zip",
                        "address.city",
                        "address.zip",
                        "lines",
                        "lines.*.quantity",
                        "lines.*.address.city",
                        "lines.*.address.zip");
        assertThat(faults(plan.validate(json("{'address.city': 'A', 'lines': [{'quantity': 0}]}"))
                        .errors()))
                .containsExactly(
                        "customer.address.city:required", "lines.0.quantity:min", "lines.0.address.city:required");
    }

    @Test
    void theJoinedPathsOfTheFirstReleaseAreStillReadInPostsAndRecords() {
        record Batch(List<PurchaseOrder> orders) {}
        String joined = """
                {'customer': {'name': 'Ada'}, 'customer_address.city': 'A', 'customer_others': [{'city': 'B'}],
                 'address': {'city': 'C'}, 'lines': [{'quantity': 1, 'address': {'city': 'D'}}]}""";
        Binder<PurchaseOrder> orders = Binder.of(PurchaseOrder.class);
        Binder<Batch> batches = Binder.of(Batch.class);
        PurchaseOrder order = new PurchaseOrder(
                new Customer("Ada", new Address("A", null), List.of(new Address("B", null))),
                new Address("C", null),
                List.of(new Line(1, new Address("D", null))));

        assertThat(orders.bind(plan(orders).validate(json(joined))).orThrow()).isEqualTo(order);
        assertThat(batches.bind(plan(batches).validate(json("{'orders': [" + joined + "]}")))
                        .orThrow())
                .isEqualTo(new Batch(List.of(order)));
        assertThat(plan(orders).reveal(json("{'customer_address': {'city': 'A'}}")))
                .containsEntry("customer", json("{'address': {'city': 'A'}}"));
        assertThat(plan(orders.withJoinedPaths()).validate(json(joined)).data())
                .containsEntry("customer_address", json("{'city': 'A'}"));
    }

    @Test
    void aListsRulesCountTheRows() {
        record Route(@Rules("required|max:2") List<Address> stops) {}
        Plan plan = plan(Binder.of(Route.class));
        Map<String, Object> stop = Map.of("city", "A");

        assertThat(Stream.of(0, 1, 2, 3)
                        .map(rows -> plan.validate(Map.of("stops", Collections.nCopies(rows, stop)))
                                .valid()))
                .containsExactly(false, true, true, false);
    }

    @Test
    void anOptionalObjectIsRequiredOnlyOnceItIsBegun() {
        record Parcel(Optional<Address> sender) {}
        Binder<Parcel> binder = Binder.of(Parcel.class);
        Parcel sent = new Parcel(Optional.of(new Address("A", "1")));
        Input cleared = Input.of(json("{'sender': {'city': '', 'zip': ''}}")).withStored(binder.stored(sent));

        assertThat(binder.bind(plan(binder).validate(Map.of())).orThrow().sender())
                .isEmpty();
        assertThat(faults(plan(binder).validate(Map.of("sender.zip", "1")).errors()))
                .containsExactly("sender.city:required_with");
        assertThat(binder.bind(plan(binder).validate(cleared), sent).orThrow().sender())
                .isEmpty();
    }

    record Constrained(
            @NotBlank @Size(min = 2, max = 3) String name,
            @Min(1) @Max(9) Integer rank,
            @Positive @Digits(integer = 2, fraction = 1) BigDecimal weight,
            @Email String email,
            @Pattern(regexp = "[A-Z]\\d") String code,
            @Past LocalDate born,
            @FutureOrPresent LocalDate due,
            @NotNull Boolean news,
            @Size(max = 2) List<@Email @Size(max = 14) String> copies,
            @AssertTrue boolean terms) {}

    @ParameterizedTest
    @CsvSource({
        "name,Al,,required",
        "name,Al,A,min",
        "name,Ada,Adam,max",
        "rank,1,0,min",
        "rank,9,10,max",
        "rank,2,1.5,integer",
        "weight,0.1,0,gt",
        "weight,99.9,100,lt",
        "weight,1.5,1.55,multiple_of",
        "email,a@example.org,a,email",
        "code,A1,A12,pattern",
        "born,2000-01-01,2999-01-01,before",
        "due,2999-01-01,2000-01-01,after_or_equal",
        "copies,a@example.org,a,email",
        "copies,ab@example.org,abc@example.org,max",
        "terms,true,false,accepted"
    })
    void jakartasConstraintsRunInTheForm(String field, String good, String bad, String rule) {
        Binder<Constrained> binder = Binder.of(Constrained.class);
        Plan plan = plan(binder);
        Map<String, Object> posted = json("{'name': 'Al', 'terms': true}");

        posted.put(field, good);
        assertThat(binder.bind(plan.validate(posted)).problems()).isEmpty();
        posted.put(field, bad);
        assertThat(faults(plan.validate(posted).errors())).containsExactly(field + ":" + rule);
    }

    static class Preferences {
        @JsonPropertyDescription("For the evening.")
        public String theme = "dark";

        @Rules(value = "max:50", message = "Too many.")
        public int rows = 25;

        @JsonProperty(access = JsonProperty.Access.READ_ONLY)
        public String owner = "me";
    }

    @Test
    void aBeanGivesItsDefaultsHelpAndMessages() {
        Binder<Preferences> binder = Binder.of(Preferences.class);
        Plan plan = plan(binder);

        assertThat(plan.validate(Map.of()).data()).isEqualTo(Map.of("theme", "dark", "rows", new BigDecimal(25)));
        assertThat(plan.fields().get(0).object().labels().text(Labels.Kind.HELP))
                .isEqualTo("For the evening.");
        assertThat(plan.validate(Map.of("rows", 51)).errors()).containsExactly(new Problem("rows", "max", "Too many."));
        assertThat(binder.bind(plan.validate(Map.of("theme", ""))).orThrow().theme)
                .isNull();
    }

    @Test
    void aRuleReadsItsSiblingsUnlessTheyAreOffTheForm() {
        record Stay(LocalDate from, @Rules("after:from") LocalDate to) {}
        record Trip(Stay stay) {}
        Map<String, Object> posted = json("{'stay': {'from': '2030-01-02', 'to': '2030-01-01'}}");
        Binder<Trip> partial = Binder.of(Trip.class).without("stay.from");
        Trip trip = new Trip(new Stay(LocalDate.of(2030, 1, 2), null));
        Verdict verdict = plan(partial).validate(Input.of(posted).withStored(partial.stored(trip)));

        assertThat(faults(plan(Binder.of(Trip.class)).validate(posted).errors()))
                .containsExactly("stay.to:after");
        assertThat(verdict.errors()).isEmpty();
        assertThat(faults(partial.bind(verdict, trip).problems())).containsExactly("stay.to:after");
    }

    record Folder(String name, Map<String, String> tags, List<Folder> folders) {}

    @Test
    void whatFitsNoControlIsNamedAndCanBeLeftOut() {
        Binder<Folder> binder = Binder.of(Folder.class);

        assertThatThrownBy(binder::definitions)
                .hasMessageContainingAll("\"folders\"", "its own type", "Binder.without");
        assertThatThrownBy(() -> binder.without("tag"))
                .hasMessage("Folder has no property \"tag\"; did you mean \"tags\"?");
        assertThatThrownBy(() -> Binder.of(String.class)).hasMessageContaining("no record and no bean");
        assertThat(plan(binder.without("tags", "folders")).fields())
                .extracting(PlanField::path)
                .containsExactly("name");
    }

    @Test
    void twoFormsWithTheSameNestedNameStandTogetherUnderAPrefix() {
        Binder<Line> line = Binder.of(Line.class).withName("extra").withSegmentPrefix("extra_");
        Isoform isoform =
                Isoform.of(Binder.of(PurchaseOrder.class).definitions().plus(line.definitions()));

        assertThat(line.bind(isoform.plan("extra").validate(Map.of("quantity", 1, "extra_address.city", "A")))
                        .orThrow())
                .isEqualTo(new Line(1, new Address("A", null)));
    }
}
