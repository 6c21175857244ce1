package dev.isoform.bind;

import static dev.isoform.bind.Forms.faults;
import static dev.isoform.bind.Forms.json;
import static dev.isoform.bind.Forms.patch;
import static dev.isoform.bind.Forms.plan;
import static dev.isoform.bind.Forms.submit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.Input;
import dev.isoform.engine.Isoform;
import dev.isoform.engine.Plan;
import dev.isoform.engine.Rendering;
import dev.isoform.engine.Verdict;
import dev.isoform.hydrate.Hydrator;
import dev.isoform.hydrate.Problem;
import dev.isoform.spi.Caller;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hibernate.validator.constraints.CreditCardNumber;
import org.hibernate.validator.constraints.UniqueElements;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Constraints that a Jakarta validator runs are rules of the derived form. */
public class ServerOnlyConstraintsTest {
    private static final String CARD = "4111111111111111";

    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = InOrder.Check.class)
    @interface InOrder {
        String message() default "Leave after you arrive.";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};

        class Check implements ConstraintValidator<InOrder, Stay> {
            @Override
            public boolean isValid(Stay stay, ConstraintValidatorContext context) {
                context.disableDefaultConstraintViolation();
                context.buildConstraintViolationWithTemplate(context.getDefaultConstraintMessageTemplate())
                        .addPropertyNode("to")
                        .addConstraintViolation();
                return stay.from.isBefore(stay.to);
            }
        }
    }

    @InOrder
    record Stay(@NotNull LocalDate from, @NotNull LocalDate to) {}

    record Trip(@Valid Stay stay, String note) {}

    record Payment(@NotBlank String name, @CreditCardNumber String card) {}

    private final Binder<Payment> payments = Binder.of(Payment.class);

    @Test
    void theFormItselfRefusesAtTheFieldOnce() {
        Plan plan = plan(payments);
        Input input = Input.of(Map.of("name", "Ada", "card", "not a card"));
        Problem problem = new Problem("card", "credit_card_number", "Card: invalid credit card number");

        assertThat(plan.validate(input).errors()).containsExactly(problem);
        assertThat(payments.bind(plan.validate(input)).problems()).containsExactly(problem);
        assertThat(submit(payments, "{'name': 'Ada', 'card': '" + CARD + "'}").orThrow())
                .isEqualTo(new Payment("Ada", CARD));
    }

    @Test
    void itComesWithTheOtherErrorsAndWhileThePersonTypes() {
        Plan plan = plan(payments);
        Input input = Input.of(Map.of("card", "not a card"));

        assertThat(faults(plan.validate(input).errors())).containsExactly("name:required", "card:credit_card_number");
        assertThat(plan.settle(input).get("errors").toString())
                .contains("credit_card_number")
                .doesNotContain("required");
    }

    @Test
    void aPageShowsItBesideItsControl() {
        Plan plan = plan(payments);
        Input input = Input.of(Map.of("name", "Ada", "card", "1")).asHtmlPost();
        String html = plan.html(Rendering.create()
                .withInput(input)
                .withErrors(plan.validate(input).errors()));

        assertThat(Jsoup.parse(html).select("[aria-invalid=true]").eachAttr("name"))
                .containsExactly("card");
    }

    @Test
    void itsMessageIsInTheLanguageOfThePage() {
        Plan german = Isoform.of(payments.definitions())
                .plan("payment", Caller.guest().withLocale(Locale.GERMAN));

        assertThat(german.validate(Map.of("name", "Ada", "card", "1")).errors())
                .extracting(Problem::message)
                .containsExactly("Card: ungültige Kreditkartennummer");
    }

    @Test
    void itIsFoundInRowsItemsKeysAndNestedObjects() {
        record Wallet(
                @Valid Payment main,
                List<@Valid Payment> spares,
                List<@CreditCardNumber String> numbers,
                @UniqueElements List<String> tags,
                Map<@CreditCardNumber String, @CreditCardNumber String> replaced) {}

        assertThat(faults(plan(Binder.of(Wallet.class))
                        .validate(json("""
                {'main': {'name': 'A', 'card': '1'}, 'spares': [{'name': 'B'}, {'name': 'C', 'card': '1'}],
                 'numbers': ['1', '2'], 'tags': ['a', 'a'],
                 'replaced': [{'key': '1', 'value': '%1$s'}, {'key': '%1$s', 'value': '1'}]}""".formatted(CARD)))
                        .errors()))
                .containsExactly(
                        "main.card:credit_card_number",
                        "spares.1.card:credit_card_number",
                        "numbers:credit_card_number",
                        "tags:unique_elements",
                        "replaced.0.key:credit_card_number",
                        "replaced.1.value:credit_card_number");
    }

    @Test
    void aConstraintOnAClassWaitsForItsFieldsAndShowsWhereItSays() {
        Plan plan = plan(Binder.of(Trip.class));

        assertThat(faults(plan.validate(json("{'stay.from': '2030-01-02'}")).errors()))
                .containsExactly("stay.to:required");
        assertThat(plan.validate(json("{'stay': {'from': '2030-01-02', 'to': '2030-01-01'}}"))
                        .errors())
                .containsExactly(new Problem("stay.to", "in_order", "Leave after you arrive."));
    }

    @Test
    void aConstraintOnAMethodIsAnErrorOfTheForm() {
        record Range(int low, int high) {
            @AssertTrue(message = "The range is upside down.")
            boolean isOrdered() {
                return low <= high;
            }
        }
        Binder<Range> ranges = Binder.of(Range.class);
        Problem problem = new Problem("", "accepted", "The range is upside down.");

        assertThat(plan(ranges).validate(Map.of("low", 2, "high", 1)).errors()).containsExactly(problem);
        assertThat(patch(ranges, new Range(1, 2), "{'low': 3}").problems()).containsExactly(problem);
    }

    @Test
    void anOldErrorStopsOnlyASaveOfWhatItReads() {
        Payment old = new Payment("Ada", "1");
        Binder<Trip> trips = Binder.of(Trip.class);
        Trip trip = new Trip(new Stay(LocalDate.of(2030, 1, 2), LocalDate.of(2030, 1, 1)), null);

        assertThat(patch(payments, old, "{'name': 'Bo'}").orThrow()).isEqualTo(new Payment("Bo", "1"));
        assertThat(faults(patch(payments, old, "{'card': '2'}").problems())).containsExactly("card:credit_card_number");
        assertThat(faults(patch(trips, trip, "{'stay.from': '2031-01-01'}").problems()))
                .containsExactly("stay.to:in_order");
        assertThat(patch(trips, trip, "{'note': 'late'}").orThrow()).isEqualTo(new Trip(trip.stay, "late"));
    }

    @Test
    void thePageShowsAnOldErrorAsANote() {
        String html = plan(payments).html(Rendering.create().withInput(payments.fill(new Payment("Ada", "1"))));

        assertThat(Jsoup.parse(html).text()).containsOnlyOnce("invalid credit card number");
        assertThat(Jsoup.parse(html).select("[aria-invalid=true]")).isEmpty();
    }

    @Test
    void aRecordOfTheStoreKeepsItsOldErrorToo() {
        Plan plan = plan(payments);
        Map<String, Object> stored = Map.of("name", "Ada", "card", "1");
        Verdict renamed = plan.validate(Input.of(Map.of("name", "Bo")).withStored(stored));

        assertThat(renamed.errors()).isEmpty();
        assertThat(faults(renamed.notes())).containsExactly("card:credit_card_number");
        assertThat(plan.validate(Input.of(Map.of("card", "2")).withStored(stored))
                        .valid())
                .isFalse();
    }

    @Test
    void aFormThatIsWrittenByHandHasThemCheckedWhenItIsBound() {
        Plan plan = Isoform.of(Definitions.parse("pay.yaml", """
                useSegment: pay
                segments: [{name: pay, objects: [name, card]}]
                elements: [name, card]
                """)).plan("pay");

        assertThat(faults(payments.bind(plan.validate(Map.of("card", "1"))).problems()))
                .containsExactly("name:required", "card:credit_card_number");
    }

    interface Create {}

    @Test
    void groupsChooseTheRulesAndKeepEveryInput() {
        record Member(
                @NotNull(groups = Create.class) String name,
                @CreditCardNumber(groups = Create.class) String card) {}
        Map<String, Object> posted = Map.of("card", "1");

        assertThat(plan(Binder.of(Member.class)).validate(posted).errors()).isEmpty();
        assertThat(faults(plan(Binder.of(Member.class, Hydrator.create().withGroups(Create.class)))
                        .validate(posted)
                        .errors()))
                .containsExactly("name:required", "card:credit_card_number");
    }

    record Numerals(
            @Size(min = 5, max = 5) @Digits(integer = 5, fraction = 0)
            String zip,

            @Size(max = 2) @Min(10) String age,
            @Digits(integer = 3, fraction = 0) String code,
            @Size(max = 2) List<@Min(10) Integer> marks,
            List<@Size(min = 2) String> words) {}

    @ParameterizedTest
    @CsvSource({
        "zip,01234,1234",
        "zip,12345,1234x",
        "age,99,100",
        "age,10,9",
        "code,007,1000",
        "marks,50,9",
        "words,ab,a"
    })
    void aLengthAndANumberKeepTheirOwnLimits(String field, String good, String bad) {
        Binder<Numerals> binder = Binder.of(Numerals.class);
        Plan plan = plan(binder);

        assertThat(binder.stored(binder.bind(plan.validate(Map.of(field, good))).orThrow())
                        .get(field)
                        .toString())
                .contains(good);
        assertThat(plan.validate(Map.of(field, bad)).errors())
                .extracting(Problem::path)
                .containsExactly(field);
    }
}
