package dev.isoform.engine.internal.function;

import dev.isoform.internal.function.FunctionValues;
import java.lang.reflect.Type;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A Java type that a function may take or return, and the methods of {@link FunctionValues} that convert it. */
public enum FunctionType {
    TEXT("toText", FunctionValues::toText, "java.lang.String"),
    FLAG("toFlag", FunctionValues::toFlag, "boolean"),
    BOOLEAN("toBoolean", FunctionValues::toBoolean, "java.lang.Boolean"),
    INTEGER("toInteger", FunctionValues::toInteger, "int", "java.lang.Integer"),
    LONG("toLong", FunctionValues::toLong, "long", "java.lang.Long"),
    DECIMAL("toDecimal", FunctionValues::toDecimal, "java.math.BigDecimal"),
    DATE("toDate", FunctionValues::toDate, "java.time.LocalDate"),
    TEXTS("toTexts", FunctionValues::toTexts, "java.util.List<java.lang.String>");

    static final String NAMES = "String, boolean, int, long, BigDecimal, LocalDate or List<String>";

    /** The name of the method that converts an argument. */
    public final String reader;

    @SuppressWarnings("ImmutableEnumChecker") // A reference to a static method.
    private final UnaryOperator<@Nullable Object> read;

    @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
    private final List<String> javaNames;

    FunctionType(String reader, UnaryOperator<@Nullable Object> read, String... javaNames) {
        this.reader = reader;
        this.read = read;
        this.javaNames = List.of(javaNames);
    }

    static @Nullable FunctionType of(Type type) {
        for (FunctionType candidate : values()) {
            if (candidate.javaNames.contains(type.getTypeName())) {
                return candidate;
            }
        }
        return null;
    }

    /** The name of the method that converts a result. */
    public String writer() {
        return switch (this) {
            case INTEGER, LONG, DECIMAL -> "fromNumber";
            case DATE -> "fromDate";
            case TEXT, FLAG, BOOLEAN, TEXTS -> "fromPlain";
        };
    }

    @Nullable
    Object read(@Nullable Object argument) {
        return read.apply(argument);
    }

    @Nullable
    Object write(@Nullable Object result) {
        return switch (this) {
            case INTEGER, LONG, DECIMAL -> FunctionValues.fromNumber((Number) result);
            case DATE -> FunctionValues.fromDate((LocalDate) result);
            case TEXT, FLAG, BOOLEAN, TEXTS -> FunctionValues.fromPlain(result);
        };
    }
}
