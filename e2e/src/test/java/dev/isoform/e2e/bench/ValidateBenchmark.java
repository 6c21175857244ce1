package dev.isoform.e2e.bench;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.engine.Plan;
import dev.isoform.hydrate.Problem;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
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
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Twenty fields under the same constraints, each contender starting from its own parsed input and ending with every
 * error's path and message. So Hibernate Validator gets a finished record, while Isoform also converts the values.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 3, time = 1)
public class ValidateBenchmark {
    /** The fields that are wrong in the invalid input. */
    private static final List<String> WRONG = List.of("lastName", "email", "postcode", "country", "age");

    @Param({"valid", "invalid"})
    public String input;

    private final Validator validator =
            Validation.buildDefaultValidatorFactory().getValidator();
    private final JsonMapper mapper = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();
    private Plan plan;
    private Schema schema;
    private Map<String, Object> map;
    private JsonNode tree;
    private Applicant record;

    public static void main(String[] arguments) throws Exception {
        Contest.run(ValidateBenchmark.class, arguments);
    }

    @Setup
    public void checkThatAllDoTheSameWork() throws IOException {
        plan = Isoform.of(Definitions.parse("applicant.yaml", resource("applicant.yaml")))
                .plan("applicant");
        SchemaRegistryConfig formats =
                SchemaRegistryConfig.builder().formatAssertionsEnabled(true).build();
        schema = SchemaRegistry.withDefaultDialect(
                        SpecificationVersion.DRAFT_2020_12, registry -> registry.schemaRegistryConfig(formats))
                .getSchema(resource("applicant.schema.json"));
        JsonNode values = mapper.readTree(resource("applicant.values.json"));
        for (String field : values.propertyNames()) {
            use(values, List.of(field));
        }
        use(values, input.equals("valid") ? List.of() : WRONG);
    }

    @Benchmark
    public List<Problem> isoform() {
        return plan.validate(map).errors();
    }

    @Benchmark
    public Set<ConstraintViolation<Applicant>> hibernateValidator() {
        return validator.validate(record);
    }

    /** From the same map as Isoform, which is what a web application has to do. */
    @Benchmark
    public Set<ConstraintViolation<Applicant>> jacksonAndHibernate() {
        return validator.validate(mapper.convertValue(map, Applicant.class));
    }

    /** It words a message only when asked. */
    @Benchmark
    public List<Problem> networknt() {
        List<Problem> problems = new ArrayList<>();
        schema.validate(tree)
                .forEach(error -> problems.add(
                        new Problem(error.getInstanceLocation().getName(0), error.getKeyword(), error.getMessage())));
        return problems;
    }

    /** Takes each field's good value, or its bad one if it is to be wrong, and sees that all find just those. */
    private void use(JsonNode values, List<String> wrong) {
        ObjectNode chosen = mapper.createObjectNode();
        values.forEachEntry((field, pair) -> chosen.set(field, pair.get(wrong.contains(field) ? 1 : 0)));
        String json = chosen.toString();
        tree = mapper.readTree(json);
        map = mapper.readValue(json, new TypeReference<>() {});
        record = mapper.readValue(json, Applicant.class);
        Set<String> expected = Set.copyOf(wrong);
        Contest.require("The input", map.size(), 20);
        Contest.require("Isoform", paths(isoform()), expected);
        Contest.require("Jackson", mapper.convertValue(map, Applicant.class), record);
        Contest.require("networknt", paths(networknt()), expected);
        Contest.require(
                "Hibernate Validator",
                hibernateValidator().stream()
                        .map(violation -> violation.getPropertyPath().toString())
                        .collect(Collectors.toSet()),
                expected);
    }

    private static Set<String> paths(List<Problem> problems) {
        return problems.stream().map(Problem::path).collect(Collectors.toSet());
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = ValidateBenchmark.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
