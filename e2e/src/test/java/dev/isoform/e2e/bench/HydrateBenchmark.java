package dev.isoform.e2e.bench;

import dev.isoform.hydrate.Hydrator;
import dev.isoform.hydrate.Problem;
import dev.isoform.hydrate.Result;
import dev.isoform.hydrate.Rules;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * A parsed order, with a customer, an address and three lines, becomes checked records. The invalid order breaks three
 * rules and has no value of a wrong type, at which Jackson would stop.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 3, time = 1)
public class HydrateBenchmark {
    public enum Shipping {
        STANDARD,
        EXPRESS
    }

    /** The records with the rules of forms. */
    public record Order(
            @Rules("required|max:20") String reference,
            @Rules("required") LocalDate placed,
            @Rules("required") Shipping shipping,
            @Rules("required") Customer customer,
            @Rules("required|max:50") List<Line> lines) {
        public record Customer(
                @Rules("required|max:60") String name,
                @Rules("required|email") String email,
                @Rules("between:18,120") int age,
                @Rules("required") Address address) {}

        public record Address(
                @Rules("required|max:80") String street,
                @Rules("required|max:40") String city,
                @Rules("required|regex:/^[0-9]{5}$/") String postcode) {}

        public record Line(
                @Rules("required|max:12") String sku,
                @Rules("between:1,999") int quantity,
                @Rules("required|min:0") BigDecimal price) {}
    }

    /** The same records with Jakarta's constraints. */
    public record Constrained(
            @NotBlank @Size(max = 20) String reference,
            @NotNull LocalDate placed,
            @NotNull Shipping shipping,
            @NotNull @Valid Buyer customer,
            @NotEmpty @Size(max = 50) List<@Valid Item> lines) {
        public record Buyer(
                @NotBlank @Size(max = 60) String name,
                @NotBlank @Email String email,
                @Min(18) @Max(120) int age,
                @NotNull @Valid Place address) {}

        public record Place(
                @NotBlank @Size(max = 80) String street,
                @NotBlank @Size(max = 40) String city,
                @NotBlank @Pattern(regexp = "[0-9]{5}") String postcode) {}

        public record Item(
                @NotBlank @Size(max = 12) String sku,
                @Min(1) @Max(999) int quantity,
                @NotNull @DecimalMin("0") BigDecimal price) {}
    }

    /** What the peers make together. */
    public record Checked(Constrained order, Set<ConstraintViolation<Constrained>> violations) {}

    private static final String ORDER = """
            {"reference": "A-2041", "placed": "2030-03-14", "shipping": "EXPRESS",
             "customer": {"name": "Ada Lovelace", "email": "%s", "age": 36,
                          "address": {"street": "12 Canal Street", "city": "Leipzig", "postcode": "%s"}},
             "lines": [{"sku": "PEN-01", "quantity": 3, "price": 1.95},
                       {"sku": "INK-22", "quantity": %s, "price": 12.50},
                       {"sku": "PAD-A5", "quantity": 10, "price": 0.89}]}""";

    @Param({"valid", "invalid"})
    public String input;

    private final Hydrator hydrator = Hydrator.create();
    private final Validator validator =
            Validation.buildDefaultValidatorFactory().getValidator();
    private final JsonMapper mapper = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();
    private Map<String, Object> data;

    /** Runs JMH, or a {@link CpuContest} if the one argument is {@code cpu}. */
    public static void main(String[] arguments) throws Exception {
        if (!List.of(arguments).equals(List.of("cpu"))) {
            Contest.run(HydrateBenchmark.class, arguments);
            return;
        }
        Map<String, Supplier<Object>> contenders = new LinkedHashMap<>();
        for (String input : List.of("valid", "invalid")) {
            HydrateBenchmark benchmark = new HydrateBenchmark();
            benchmark.input = input;
            benchmark.checkThatAllDoTheSameWork();
            contenders.put(input + " isoform", benchmark::isoform);
            contenders.put(input + " isoformWithJakarta", benchmark::isoformWithJakarta);
            contenders.put(input + " jacksonAndHibernate", benchmark::jacksonAndHibernate);
        }
        CpuContest.run(contenders);
    }

    @Setup
    public void checkThatAllDoTheSameWork() {
        boolean valid = input.equals("valid");
        String json = valid ? ORDER.formatted("ada@example.org", "04109", 1) : ORDER.formatted("ada", "4109", 0);
        data = mapper.readValue(json, new TypeReference<>() {});
        Set<String> wrong =
                valid ? Set.of() : Set.of("customer.email", "customer.address.postcode", "lines.1.quantity");
        Checked peers = jacksonAndHibernate();
        Set<String> found = peers.violations().stream()
                .map(violation ->
                        violation.getPropertyPath().toString().replace('[', '.').replace("]", ""))
                .collect(Collectors.toSet());
        Contest.require("Hibernate Validator", found, wrong);
        for (Result<?> result : List.of(isoform(), isoformWithJakarta())) {
            Contest.require(
                    "Isoform", result.problems().stream().map(Problem::path).collect(Collectors.toSet()), wrong);
            if (valid) {
                Contest.require("Isoform", hydrator.extract(result.orThrow()), data);
                Contest.require("Jackson", hydrator.extract(peers.order()), data);
            }
        }
    }

    @Benchmark
    public Result<Order> isoform() {
        return hydrator.hydrate(data, Order.class);
    }

    @Benchmark
    public Result<Constrained> isoformWithJakarta() {
        return hydrator.hydrate(data, Constrained.class);
    }

    @Benchmark
    public Checked jacksonAndHibernate() {
        Constrained order = mapper.convertValue(data, Constrained.class);
        return new Checked(order, validator.validate(order));
    }
}
