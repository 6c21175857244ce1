package dev.isoform.hydrate;

import static dev.isoform.hydrate.Faults.faults;
import static dev.isoform.hydrate.Faults.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SubtypeTest {
    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Card.class, name = "card"),
        @JsonSubTypes.Type(value = Split.class, name = "split")
    })
    sealed interface Payment {}

    record Card(
            @Rules("digits:4") String last, @Rules("min:1") BigDecimal amount) implements Payment {}

    record Split(List<Payment> parts) implements Payment {}

    record Sale(Payment payment) {}

    private final Hydrator hydrator = Hydrator.builder().strict(true).build();
    private final Card card = new Card("1234", new BigDecimal("1.10"));

    @Test
    void theDataChoosesAmongTheDeclaredSubtypes() {
        Map<String, Object> data =
                json("{'payment': {'parts': [{'last': '1234', 'kind': 'card', 'amount': 1.10}], 'kind': 'split'}}");

        Sale sale = hydrator.hydrate(data, Sale.class).orThrow();

        assertThat(sale).isEqualTo(new Sale(new Split(List.of(card))));
        assertThat(hydrator.extract(sale)).isEqualTo(data);
    }

    @Test
    void everyProblemInEverySubtypeHasItsPath() {
        Map<String, Object> data = json("""
                {'payment': {'kind': 'split', 'parts': [
                  {'last': '1', 'amount': 0, 'kind': 'card'}, {'kind': 'cash'}, {}, {'kind': 'card', 'x': 1}]}}""");

        assertThat(faults(hydrator.hydrate(data, Sale.class)))
                .containsExactly(
                        "payment.parts.0.last:digits",
                        "payment.parts.0.amount:min",
                        "payment.parts.1:type",
                        "payment.parts.2:type",
                        "payment.parts.3.x:unknown");
    }

    @Test
    void aPatchMergesIntoTheSameSubtypeAndReplacesAnother() {
        Sale sale = new Sale(card);
        Sale changed = new Sale(new Card("9999", card.amount()));

        assertThat(hydrator.patch(sale, Map.of("payment.last", "9999")).orThrow())
                .isEqualTo(changed);
        assertThat(hydrator.patch(sale, json("{'payment': {'kind': 'card', 'last': '9999'}}"))
                        .orThrow())
                .isEqualTo(changed);
        assertThat(hydrator.patch(sale, Map.of("payment.kind", "split")).orThrow())
                .isEqualTo(new Sale(new Split(null)));
        assertThat(faults(hydrator.patch(new Sale(new Card("1", null)), Map.of())))
                .containsExactly("payment.last:digits");
    }

    @Test
    void theTypeMayWrapTheObjectOrStandBesideIt() {
        record Wrapped(
                @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
                Payment payment) {}
        record Beside(
                String how,

                @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.EXTERNAL_PROPERTY, property = "how")
                Payment payment) {}

        assertThat(faults(hydrator.hydrate(json("{'payment': {'card': {'last': '1'}}}"), Wrapped.class)))
                .containsExactly("payment.card.last:digits");
        assertThat(hydrator.hydrate(json("{'how': 'card', 'payment': {'last': '1234', 'amount': 1.10}}"), Beside.class)
                        .orThrow()
                        .payment())
                .isEqualTo(card);
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
    @JsonSubTypes({@JsonSubTypes.Type(Circle.class), @JsonSubTypes.Type(Square.class)})
    interface Figure {}

    record Circle(String colour, int radius) implements Figure {}

    record Square(String colour, int side) implements Figure {}

    @Test
    void theKeysAloneChooseUnlessTheyAreAmbiguous() {
        assertThat(hydrator.hydrate(Map.of("side", "2"), Figure.class).orThrow())
                .isEqualTo(new Square(null, 2));
        assertThat(faults(hydrator.hydrate(Map.of("colour", "red"), Figure.class)))
                .containsExactly(":type");
    }

    @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
    static class Stop {
        public int id;

        @Rules("required")
        public String name;

        public Stop next;
    }

    @Test
    void objectIdsCloseACycle() {
        Stop stop = hydrator.hydrate(
                        json("{'id': 1, 'name': 'a', 'next': {'id': 2, 'name': 'b', 'next': 1}}"), Stop.class)
                .orThrow();

        assertThat(stop.next.next).isSameAs(stop);
        assertThat(faults(hydrator.hydrate(json("{'id': 1, 'name': 'a', 'next': {'id': 2}}"), Stop.class)))
                .containsExactly("next.name:required");
    }
}
