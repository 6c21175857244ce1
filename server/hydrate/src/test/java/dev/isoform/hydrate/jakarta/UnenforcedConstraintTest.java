package dev.isoform.hydrate.jakarta;

import static dev.isoform.hydrate.Faults.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.isoform.hydrate.Hydrator;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Past;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hibernate.validator.constraints.CreditCardNumber;
import org.hibernate.validator.constraints.ISBN;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A constraint is enforced, or the first use of its class fails. */
class UnenforcedConstraintTest {
    record Card(@CreditCardNumber String number) {}

    record Wallet(@NotBlank String owner, Map<String, List<Card>> cards) {}

    record Stay(@NotNull LocalDate from, @NotNull LocalDate to) {
        @AssertTrue
        boolean isOrdered() {
            return !to.isBefore(from);
        }
    }

    /** Runs where no provider can be found. */
    public static class Calls implements Function<String, String> {
        @Override
        public String apply(String name) {
            Hydrator.Builder builder = Hydrator.builder();
            return switch (name) {
                case "wallet" ->
                    builder.build()
                            .hydrate(Map.of("owner", "Ada"), Wallet.class)
                            .toString();
                case "ignored" ->
                    builder.ignoreConstraints(CreditCardNumber.class)
                            .build()
                            .hydrate(json("{'cards':{'a':[{'number':'1'}]}}"), Wallet.class)
                            .toString();
                default ->
                    builder.build()
                            .hydrate(Map.of("from", "2030-01-02", "to", "2030-01-01"), Stay.class)
                            .toString();
            };
        }
    }

    @Test
    void withNoProviderANestedConstraintFailsAtOnceAndSaysWhatToDo() {
        assertThatThrownBy(() -> call("wallet", jar -> true))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContainingAll(
                        "Card.number",
                        "@CreditCardNumber",
                        "hibernate-validator",
                        "ignoreConstraints(CreditCardNumber.class)");
    }

    @Test
    void anIgnoredConstraintIsSkippedAndTheOthersRun() throws Exception {
        assertThat(call("ignored", jar -> true)).contains("path=owner").doesNotContain("number");
    }

    @Test
    void builtInConstraintsOnGettersNeedNoProvider() throws Exception {
        assertThat(call("stay", jar -> !jar.contains("hibernate"))).contains("path=ordered, rule=accepted");
    }

    @Test
    void theHydratorRunsWithNoJakartaJar() throws Exception {
        assertThat(call("stay", jar -> !jar.contains("hibernate") && !jar.contains("jakarta")))
                .isEqualTo("Result[valid]");
    }

    static class Loan {
        @JsonCreator
        Loan(@JsonProperty("isbn") @ISBN String isbn) {}
    }

    static class Gauge {
        @Min(1)
        static int limit;

        public int level;
    }

    record Lamp() {
        @AssertTrue
        static boolean isOn() {
            return false;
        }
    }

    record Ticket(@Past int number) {}

    static class Names extends ArrayList<@NotBlank String> {
        private static final long serialVersionUID = 1L;
    }

    static class Bounded<T extends @NotBlank String> {
        public T name;
    }

    record Overridden(String isbn) {
        @Override
        @ISBN
        public String isbn() {
            return isbn;
        }
    }

    static Stream<Arguments> misplaced() {
        return Stream.of(
                Arguments.of(Lamp.class, "@AssertTrue"),
                Arguments.of(Names.class, "@NotBlank"),
                Arguments.of(Bounded.class, "@NotBlank"),
                Arguments.of(Overridden.class, "@ISBN"),
                Arguments.of(Loan.class, "@ISBN"),
                Arguments.of(Gauge.class, "@Min"),
                Arguments.of(Ticket.class, "Past"));
    }

    @ParameterizedTest
    @MethodSource("misplaced")
    void aConstraintThatAValidatorWouldNotRunIsAnError(Class<?> type, String constraint) {
        assertThatThrownBy(() -> Hydrator.create().hydrate(Map.of("number", 1), type))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContainingAll(type.getSimpleName(), constraint, "ignoreConstraints");
    }

    /** Loads the hydrator anew from some of the jars, with the providers' service files hidden. */
    private static String call(String name, Predicate<String> keepsJar) throws Exception {
        List<URL> jars = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (keepsJar.test(new File(entry).getName())) {
                jars.add(new File(entry).toURI().toURL());
            }
        }
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
                    @Override
                    public Enumeration<URL> getResources(String resource) throws IOException {
                        return resource.endsWith("ValidationProvider")
                                ? Collections.emptyEnumeration()
                                : super.getResources(resource);
                    }
                }) {
            Thread.currentThread().setContextClassLoader(loader);
            @SuppressWarnings("unchecked")
            Function<String, String> calls = (Function<String, String>)
                    loader.loadClass(Calls.class.getName()).getConstructor().newInstance();
            return calls.apply(name);
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }
}
