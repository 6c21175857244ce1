package dev.isoform.hydrate.jakarta;

import static dev.isoform.hydrate.Faults.faults;
import static dev.isoform.hydrate.Faults.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.isoform.hydrate.Hydrator;
import dev.isoform.hydrate.Problem;
import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.Secret;
import dev.isoform.hydrate.internal.binding.BinderAccess;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.ConstraintValidatorFactory;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.HibernateValidatorConfiguration;
import org.hibernate.validator.cfg.ConstraintMapping;
import org.hibernate.validator.cfg.defs.SizeDef;
import org.hibernate.validator.constraints.CreditCardNumber;
import org.hibernate.validator.constraints.Length;
import org.hibernate.validator.constraints.LuhnCheck;
import org.junit.jupiter.api.Test;

/** The constraints that are left to a Jakarta Validator. */
class ValidatorTest {
    private final Hydrator hydrator = Hydrator.create();

    @Test
    void theBuildRunsTheVersionThatItAskedFor() {
        assertThat(Length.class.getPackage().getImplementationVersion())
                .startsWith(System.getProperty("hibernate.validator.major", "9") + ".");
    }

    record Payment(
            @JsonProperty("card_number") @NotBlank @CreditCardNumber
            String card,

            @Min(1) int amount) {}

    @Test
    void aViolationIsOneProblemAtItsKeyWithTheValidatorsMessage() {
        assertThat(hydrator.hydrate(json("{'card_number':'4111111111111112','amount':1}"), Payment.class)
                        .problems())
                .containsExactly(new Problem("card_number", "credit_card_number", "invalid credit card number"));
        assertThat(hydrator.hydrate(json("{'card_number':'4111111111111111','amount':1}"), Payment.class)
                        .problems())
                .isEmpty();
    }

    @Test
    void aValueOfTheWrongTypeDoesNotHideTheOthersViolations() {
        assertThat(faults(hydrator.hydrate(json("{'card_number':'not a card','amount':'x'}"), Payment.class)))
                .containsExactly("card_number:credit_card_number", "amount:integer");
    }

    @Test
    void theValidatorOnTheClassPathSpeaksTheHydratorsLanguage() {
        Hydrator german = Hydrator.builder().locale(Locale.GERMAN).build();

        assertThat(german.hydrate(json("{'card_number':'12','amount':1}"), Payment.class)
                        .problems())
                .extracting(Problem::message)
                .containsExactly("ungültige Kreditkartennummer");
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = FreeName.class)
    @interface Free {
        String message() default "is taken";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    /** Only the application's factory can make it. */
    record FreeName(Set<String> taken) implements ConstraintValidator<Free, String> {
        @Override
        public boolean isValid(String name, ConstraintValidatorContext context) {
            return name == null || !taken.contains(name);
        }
    }

    record Account(@Free String name) {}

    @Test
    void theApplicationsValidatorIsUsedWithWhatItInjects() {
        Validator own = Validation.byDefaultProvider()
                .configure()
                .constraintValidatorFactory(new ConstraintValidatorFactory() {
                    @Override
                    public <T extends ConstraintValidator<?, ?>> T getInstance(Class<T> type) {
                        return type.cast(new FreeName(Set.of("ada")));
                    }

                    @Override
                    public void releaseInstance(ConstraintValidator<?, ?> instance) {}
                })
                .buildValidatorFactory()
                .getValidator();

        assertThat(Hydrator.builder()
                        .validator(own)
                        .build()
                        .hydrate(Map.of("name", "ada"), Account.class)
                        .problems())
                .containsExactly(new Problem("name", "free", "is taken"));
        assertThatThrownBy(() -> hydrator.hydrate(Map.of("name", "ada"), Account.class))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContainingAll("Account", "FreeName", "ignoreConstraints");
    }

    record Plain(String name) {}

    @Test
    void constraintsThatTheApplicationDeclaresInCodeRun() {
        HibernateValidatorConfiguration configuration =
                Validation.byProvider(HibernateValidator.class).configure();
        ConstraintMapping mapping = configuration.createConstraintMapping();
        mapping.type(Plain.class).field("name").constraint(new SizeDef().max(2));
        Hydrator mapped = Hydrator.builder()
                .validator(configuration
                        .addMapping(mapping)
                        .buildValidatorFactory()
                        .getValidator())
                .build();

        assertThat(faults(mapped.hydrate(Map.of("name", "ada"), Plain.class))).containsExactly("name:size");
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = InOrder.class)
    @interface Ordered {
        String message() default "must not be before the start";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    public static class InOrder implements ConstraintValidator<Ordered, Span> {
        @Override
        public boolean isValid(Span span, ConstraintValidatorContext context) {
            context.disableDefaultConstraintViolation();
            context.buildConstraintViolationWithTemplate(context.getDefaultConstraintMessageTemplate())
                    .addPropertyNode("to")
                    .addConstraintViolation();
            return span.from <= span.to;
        }
    }

    @Ordered
    public static class Span {
        public int from;

        @JsonProperty("until")
        @Max(9)
        public int to;
    }

    record Plan(List<@Valid Span> spans) {}

    @Test
    void aClassConstraintIsReportedOnceAtThePropertyThatItNames() {
        assertThat(faults(
                        hydrator.hydrate(json("{'spans':[{'from':1,'until':2},{'from':12,'until':11}]}"), Plan.class)))
                .containsExactly("spans.1.until:max", "spans.1.until:ordered");
    }

    @Test
    void aPatchThatBreaksAClassConstraintChangesNothing() {
        Span span = hydrator.hydrate(json("{'from':1,'until':2}"), Span.class).orThrow();

        assertThat(faults(hydrator.patch(span, Map.of("from", 3)))).containsExactly("until:ordered");
        assertThat(span.from).isEqualTo(1);
    }

    @Test
    void aViolationDoesNotShowASecret() {
        record Card(@Secret @LuhnCheck String number) {}

        assertThat(hydrator.hydrate(Map.of("number", "4111111111111112"), Card.class)
                        .problems())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .doesNotContain("4111");
    }

    static class Buffer {
        static final List<Integer> SIZES = new ArrayList<>();

        @JsonCreator
        Buffer(@JsonProperty("size") @Max(8) int size) {
            SIZES.add(size);
        }
    }

    @Test
    void aCreatorNeverGetsAValueThatItsOwnParameterRefuses() {
        assertThat(faults(hydrator.hydrate(Map.of("size", 9), Buffer.class))).containsExactly("size:max");
        assertThat(faults(hydrator.hydrate(Map.of("size", 8), Buffer.class))).isEmpty();
        assertThat(Buffer.SIZES).containsExactly(8);
    }

    @Test
    void aBuildersDefaultIsNotBlamedWhenAnotherValueHasTheWrongType() {
        for (Class<?> type : List.of(ClassShapes.Built.class, ClassShapes.LombokBuilt.class)) {
            assertThat(faults(hydrator.hydrate(json("{'name': []}"), type)))
                    .startsWith("name:string")
                    .doesNotContain("count:min");
            assertThat(faults(hydrator.hydrate(json("{'count': 'x'}"), type)))
                    .contains("count:integer")
                    .doesNotContain("name:required");
        }
    }

    interface Create {}

    record Article(
            @NotNull(groups = Create.class) String title,
            @Size(max = 3) String tag) {}

    @Test
    void groupsChooseConstraintsAndNotProperties() {
        assertThat(faults(hydrator.hydrate(Map.of("tag", "long"), Article.class)))
                .containsExactly("tag:max");
        assertThat(faults(hydrator.withGroups(Create.class).hydrate(Map.of("tag", "long"), Article.class)))
                .containsExactly("title:required");
        assertThat(faults(hydrator.withView(Create.class).hydrate(Map.of("tag", "long"), Article.class)))
                .containsExactly("title:required", "tag:max");
        assertThat(hydrator.withView(Create.class)
                        .hydrate(Map.of("title", "A", "tag", "b"), Article.class)
                        .orThrow())
                .isEqualTo(new Article("A", "b"));
    }

    @Test
    void aBinderIsToldWhichConstraintsNoFormRuleExpresses() {
        Property card = hydrator.describe(Payment.class).properties().get(0);

        assertThat(card.rules()).containsExactly("required");
        assertThat(BinderAccess.get().open(card).serverOnlyConstraints())
                .contains(CreditCardNumber.class)
                .doesNotContain(NotBlank.class);
    }
}
