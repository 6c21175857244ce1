package dev.isoform.bind;

import static dev.isoform.bind.Forms.edit;
import static dev.isoform.bind.Forms.faults;
import static dev.isoform.bind.Forms.patch;
import static dev.isoform.bind.Forms.plan;
import static dev.isoform.bind.Forms.submit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.isoform.engine.PlanField;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class MapsAndSubtypesTest {
    record Shift(@NotBlank String who, int hours) {}

    record Rota(
            @Size(max = 2) Map<@Size(max = 5) String, @Min(0) Integer> scores,
            Map<DayOfWeek, @Valid Shift> shifts,
            Map<LocalDate, Boolean> open) {}

    private final Binder<Rota> rotas = Binder.of(Rota.class);

    @Test
    void aMapIsRowsOfAKeyAndAValue() {
        assertThat(plan(rotas).fields())
                .extracting(field -> field.path() + ":" + field.type())
                .containsExactly(
                        "scores:repeat",
                        "scores.*.key:text",
                        "scores.*.value:number",
                        "shifts:repeat",
                        "shifts.*.key:select",
                        "shifts.*.value.who:text",
                        "shifts.*.value.hours:number",
                        "open:repeat",
                        "open.*.key:date",
                        "open.*.value:checkbox");
        assertThat(submit(rotas, """
                {'scores': [{'key': 'a.b', 'value': 1}], 'shifts': [{'key': 'MONDAY', 'value': {'who': 'Bo', 'hours': 8}}],
                 'open': [{'key': '2030-01-02'}]}""").orThrow())
                .isEqualTo(new Rota(
                        Map.of("a.b", 1),
                        Map.of(DayOfWeek.MONDAY, new Shift("Bo", 8)),
                        Map.of(LocalDate.of(2030, 1, 2), false)));
    }

    @Test
    void aMapsConstraintsAndATwiceUsedKeyShowAtTheirRows() {
        assertThat(faults(submit(rotas, "{'scores': [{'key': 'too long', 'value': 1}, {'key': 'b', 'value': -1}]}")
                        .problems()))
                .containsExactly("scores.0.key:max", "scores.1.value:min");
        assertThat(faults(submit(rotas, "{'scores': [{'key': 'a', 'value': 1}, {'key': 'a', 'value': 2}]}")
                        .problems()))
                .containsExactly("scores.0.key:distinct", "scores.1.key:distinct");
    }

    @Test
    void aKeyThatItsTypeRefusesShowsAtTheKey() {
        record Owners(Map<UUID, String> names) {}

        assertThat(faults(submit(Binder.of(Owners.class), "{'names': [{'key': 'x', 'value': 'Ada'}]}")
                        .problems()))
                .containsExactly("names.0.key:invalid");
    }

    @Test
    void entriesAreRenamedAddedAndRemoved() {
        Map<String, Integer> scores = new LinkedHashMap<>();
        scores.put("a", 1);
        scores.put("b", 2);

        assertThat(patch(
                                rotas,
                                new Rota(scores, null, null),
                                "{'scores': [{'_id': 'item-1', 'key': 'c'}, {'_id': null, 'key': 'd', 'value': 4}]}")
                        .orThrow()
                        .scores())
                .containsExactly(entry("c", 2), entry("d", 4));
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "method")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Card.class, name = "card"),
        @JsonSubTypes.Type(value = Transfer.class, name = "transfer"),
        @JsonSubTypes.Type(value = Cash.class, name = "cash")
    })
    interface Means {}

    record Card(@NotBlank String holder, @NotBlank String number) implements Means {}

    record Transfer(@NotBlank String holder, @NotNull Integer number) implements Means {}

    record Cash() implements Means {}

    record Checkout(@NotNull @Valid Means means, Means refund, List<@Valid Means> earlier) {}

    private final Binder<Checkout> checkouts = Binder.of(Checkout.class);

    @Test
    void subtypesAreAChoiceAndThenTheChosenKindsFields() {
        assertThat(plan(checkouts).fields())
                .extracting(PlanField::path)
                .startsWith("means.method", "means.holder", "means.number", "means.transfer_number");
        assertThat(faults(submit(checkouts, "{}").problems())).containsExactly("means.method:required");
        assertThat(faults(submit(checkouts, "{'means.method': 'transfer'}").problems()))
                .containsExactly("means.holder:required", "means.transfer_number:required");
        assertThat(submit(checkouts, """
                {'means': {'method': 'card', 'holder': 'Ada', 'number': '007', 'transfer_number': 1},
                 'earlier': [{'method': 'cash'}, {'method': 'transfer', 'holder': 'Bo', 'transfer_number': 2}]}""").orThrow())
                .isEqualTo(new Checkout(new Card("Ada", "007"), null, List.of(new Cash(), new Transfer("Bo", 2))));
    }

    @Test
    void anotherKindMakesANewObjectAndNoKindNone() {
        Checkout old = new Checkout(new Card("Ada", "007"), new Cash(), null);

        assertThat(patch(checkouts, old, "{'means.number': '008'}").orThrow())
                .isEqualTo(new Checkout(new Card("Ada", "008"), new Cash(), null));
        assertThat(edit(
                                checkouts,
                                plan(checkouts),
                                old,
                                Map.of("means.method", "transfer", "means.transfer_number", "5", "refund.method", ""))
                        .orThrow())
                .isEqualTo(new Checkout(new Transfer("Ada", 5), null, null));
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
    sealed interface Pet {}

    @JsonTypeName("dog")
    record Dog(String name, boolean barks) implements Pet {}

    record Fish(int fins) implements Pet {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
    @JsonSubTypes({@JsonSubTypes.Type(Phone.class), @JsonSubTypes.Type(Letter.class)})
    interface Contact {}

    record Phone(String number) implements Contact {}

    record Letter(String street) implements Contact {}

    @Test
    void aSealedOrDeducedTypeIsAFormOfItsOwn() {
        Binder<Pet> pets = Binder.of(Pet.class);

        assertThat(submit(pets, "{'kind': 'dog', 'name': 'Rex'}").orThrow()).isEqualTo(new Dog("Rex", false));
        assertThat(patch(pets, new Dog("Rex", true), "{'name': 'Max'}").orThrow())
                .isEqualTo(new Dog("Max", true));
        assertThat(patch(pets, new Dog("Rex", true), "{'kind': 'Fish', 'fins': 3}")
                        .orThrow())
                .isEqualTo(new Fish(3));
        assertThat(submit(Binder.of(Contact.class), "{'kind': 'Letter'}").orThrow())
                .isEqualTo(new Letter(null));
    }
}
