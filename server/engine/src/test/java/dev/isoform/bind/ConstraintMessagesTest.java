package dev.isoform.bind;

import static dev.isoform.bind.Forms.json;
import static dev.isoform.bind.Forms.plan;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.engine.Input;
import dev.isoform.engine.Isoform;
import dev.isoform.engine.Plan;
import dev.isoform.engine.Rendering;
import dev.isoform.hydrate.Hydrator;
import dev.isoform.hydrate.Problem;
import dev.isoform.spi.Caller;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import jakarta.validation.ReportAsSingleViolation;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import org.hibernate.validator.constraints.UUID;
import org.hibernate.validator.messageinterpolation.ResourceBundleMessageInterpolator;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

/** What a derived form says of a broken constraint. */
class ConstraintMessagesTest {
    private static final ValidatorFactory FACTORY = Validation.byDefaultProvider()
            .configure()
            .messageInterpolator(new ResourceBundleMessageInterpolator(ConstraintMessagesTest::texts))
            .buildValidatorFactory();

    record Trip(
            @NotBlank(message = "{trip.purpose}") String purpose,
            @Size(max = 2, message = "{trip.code}") String code) {}

    private static ResourceBundle texts(Locale locale) {
        return new ListResourceBundle() {
            @Override
            protected Object[][] getContents() {
                return locale.equals(Locale.GERMAN)
                        ? new Object[][] {{"trip.purpose", "Wozu?"}}
                        : new Object[][] {{"trip.purpose", "Say why."}, {"trip.code", "takes {max} letters"}};
            }
        };
    }

    @Test
    void aKeyOfTheValidatorsLeavesTheRuleInTheBrowser() {
        Plan plan = plan(trips(FACTORY.getValidator()));

        assertThat(plan.fields().get(0).required()).isTrue();
        assertThat(plan.json()).contains("Say why.");
        assertThat(messages(plan, "{'code': 'abc'}")).containsExactly("Say why.", "Code: takes 2 letters");
    }

    @Test
    void aValidatorThatIsItsOwnFactorySpeaksThePagesLanguage() {
        Validator both = (Validator) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Validator.class, ValidatorFactory.class},
                (self, method, arguments) -> method.invoke(
                        method.getDeclaringClass() == Validator.class ? FACTORY.getValidator() : FACTORY, arguments));
        Isoform isoform = Isoform.of(trips(both).definitions());

        assertThat(messages(isoform.plan("trip", Caller.guest().withLocale(Locale.GERMAN)), "{'code': 'abc'}"))
                .containsExactly("Wozu?", "Code: takes 2 letters");
        assertThat(messages(isoform.plan("trip"), "{}")).containsExactly("Say why.");
    }

    @Test
    void anExpressionLeavesTheRuleInTheBrowserToo() {
        record Note(
                @NotBlank(message = "Not '${validatedValue}'.")
                String text) {}
        Plan plan = plan(Binder.of(Note.class));

        assertThat(plan.fields().get(0).required()).isTrue();
        assertThat(messages(plan, "{}")).containsExactly("Text is required.");
        assertThat(Hydrator.create().hydrate(Map.of("text", " "), Note.class).problems())
                .extracting(Problem::message)
                .containsExactly("Not ' '.");
    }

    @Test
    void theSummaryNamesTheFieldOfAValidatorsMessage() {
        record Line(@UUID String costCentre) {}
        record Claim(@UUID String ticket, List<Line> lines) {}
        Plan plan = plan(Binder.of(Claim.class));
        Input input = Input.of(Map.of("ticket", "x", "lines.0.costCentre", "y")).asHtmlPost();
        String html = plan.html(Rendering.create()
                .withInput(input)
                .withErrors(plan.validate(input).errors()));

        assertThat(Jsoup.parse(html).select(".iso-summary-list li").eachText())
                .satisfiesExactly(
                        first -> assertThat(first).isEqualTo("Ticket: must be a valid UUID"),
                        second -> assertThat(second).endsWith("1: Cost centre: must be a valid UUID"));
    }

    @NotBlank
    @Size(min = 3)
    @Pattern(regexp = "[a-z]+")
    @ReportAsSingleViolation
    @Constraint(validatedBy = {})
    @Retention(RetentionPolicy.RUNTIME)
    @interface Handle {
        String message() default "Choose another handle.";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    @Test
    void aSingleViolationIsReportedOnce() {
        record User(@Handle String handle) {}
        Binder<User> users = Binder.of(User.class);

        assertThat(Isoform.of(users.definitions()).warnings()).isEmpty();
        assertThat(messages(plan(users), "{'handle': 'A'}")).containsExactly("Choose another handle.");
        assertThat(messages(plan(users), "{'handle': 'abc'}")).isEmpty();
    }

    @Test
    void aLimitOnEachItemComesWithTheOtherErrors() {
        record Order(
                List<@Positive Integer> counts,
                List<@Size(min = 2) String> codes,
                @NotBlank String name) {}

        assertThat(Forms.faults(plan(Binder.of(Order.class))
                        .validate(json("{'counts': [1, 0], 'codes': ['a']}"))
                        .errors()))
                .containsExactly("counts:gt", "codes:min", "name:required");
    }

    @Test
    void digitsAreCountedInWords() {
        record Price(
                @Digits(integer = 5, fraction = 2) BigDecimal amount,
                @Digits(integer = 5, fraction = 0) String code) {}
        Plan plan = plan(Binder.of(Price.class));

        assertThat(messages(plan, "{'amount': 1.234, 'code': '1.5'}"))
                .containsExactly("Amount must have at most 2 decimal places.", "Code must be a whole number.");
        assertThat(messages(plan, "{'code': '1234x'}"))
                .singleElement()
                .asString()
                .startsWith("Code must be a number");
    }

    @Test
    void aGettersConditionDoesNotAskForATick() {
        record Range(int low, int high) {
            @AssertTrue
            boolean isOrdered() {
                return low <= high;
            }
        }

        assertThat(messages(plan(Binder.of(Range.class)), "{'low': 2, 'high': 1}"))
                .containsExactly("These values do not pass the check “Ordered”.");
    }

    private static Binder<Trip> trips(Validator validator) {
        return Binder.of(Trip.class, Hydrator.builder().validator(validator).build());
    }

    private static List<String> messages(Plan plan, String data) {
        return plan.validate(json(data)).errors().stream().map(Problem::message).toList();
    }
}
