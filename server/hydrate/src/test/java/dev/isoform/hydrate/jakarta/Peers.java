package dev.isoform.hydrate.jakarta;

import dev.isoform.hydrate.Hydrator;
import dev.isoform.hydrate.Result;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.HijrahDate;
import java.time.chrono.JapaneseDate;
import java.time.chrono.MinguoDate;
import java.time.chrono.ThaiBuddhistDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** A hydrator, and Jackson followed by Hibernate Validator, with one clock. {@code -Dseed=N} tries other data. */
final class Peers {
    static final long SEED = Long.getLong("seed", 12);
    static final Clock CLOCK = Clock.fixed(Instant.parse("2030-06-15T12:00:00Z"), ZoneOffset.UTC);

    /** Jackson does not read the other calendars, which the validator supports. */
    private static final SimpleModule CALENDARS = new SimpleModule()
            .addDeserializer(HijrahDate.class, fromIso(HijrahDate::from))
            .addDeserializer(JapaneseDate.class, fromIso(JapaneseDate::from))
            .addDeserializer(MinguoDate.class, fromIso(MinguoDate::from))
            .addDeserializer(ThaiBuddhistDate.class, fromIso(ThaiBuddhistDate::from));

    static final Hydrator HYDRATOR = Hydrator.builder()
            .clock(CLOCK)
            .jackson(mapper -> mapper.addModule(CALENDARS))
            .build();

    static final JsonMapper JACKSON = JsonMapper.builder()
            .addModule(CALENDARS)
            .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .build();

    private static final Validator VALIDATOR = Validation.byDefaultProvider()
            .configure()
            .clockProvider(() -> CLOCK)
            .buildValidatorFactory()
            .getValidator();

    private Peers() {}

    static Set<ConstraintViolation<Object>> violations(String json, Class<?> type, Class<?>... groups) {
        return VALIDATOR.validate(JACKSON.readValue(json, type), groups);
    }

    static List<String> paths(Result<?> result) {
        return result.problems().stream()
                .map(problem -> problem.path())
                .sorted()
                .toList();
    }

    /** A violation's path as the hydrator spells one, with a star for an item of a set, which has no index. */
    static String path(ConstraintViolation<?> violation) {
        List<String> parts = new ArrayList<>();
        for (Path.Node node : violation.getPropertyPath()) {
            if (node.isInIterable()) {
                parts.add(Objects.toString(node.getIndex() == null ? node.getKey() : node.getIndex(), "*"));
            }
            if (node.getKind() == ElementKind.PROPERTY) {
                parts.add(node.getName());
            }
        }
        return String.join(".", parts);
    }

    private static <T extends ChronoLocalDate> ValueDeserializer<T> fromIso(Function<LocalDate, T> convert) {
        return new ValueDeserializer<>() {
            @Override
            public T deserialize(JsonParser parser, DeserializationContext context) {
                return convert.apply(LocalDate.parse(parser.getString()));
            }
        };
    }
}
