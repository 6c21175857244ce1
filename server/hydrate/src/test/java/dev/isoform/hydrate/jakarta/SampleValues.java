package dev.isoform.hydrate.jakarta;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Data that a Java type can take, near the edges of the constraints. */
final class SampleValues {
    private static final List<String> WHOLE =
            List.of("0", "1", "-1", "-2", "4", "5", "6", "9", "10", "99", "100", "-100");
    private static final List<String> LONG = List.of("70000", "9007199254740992", "9007199254740993");
    private static final List<String> FRACTIONS =
            List.of("0.1", "0.09", "0.11", "-0.1", "4.5", "5.5", "99.9", "1.25", "-1.5");
    private static final List<String> TEXTS = List.of(
            "", " ", "\t\n", "a", "ab", "abc", "abcd", "ABC", "a1", " ab", "é", "a\nc", "+5", "5.", ".5", "5 ", "1e1",
            "1e-1", "0x5", "NaN", "007", "1.50", "5,0", "٥", "\u2003", "\u00a0", "\u0000");
    private static final String LETTERS = "0159abXZ.-_@ \"\\[é";

    private SampleValues() {}

    static List<?> of(String type, List<String> samples, Random random) {
        return switch (type) {
            case "String", "CharSequence", "StringBuilder" -> texts(samples, random);
            case "Object" -> List.of("", "a", 0, false, List.of());
            case "Optional<String>" -> List.of("", "a");
            case "Boolean", "boolean" -> List.of(true, false);
            case "Byte", "byte" -> numbers(WHOLE);
            case "Short", "short" -> numbers(WHOLE, List.of("32767"));
            case "Integer", "int", "OptionalInt", "AtomicInteger" -> numbers(WHOLE, List.of("70000"));
            case "Long", "long", "OptionalLong", "AtomicLong", "BigInteger" -> numbers(WHOLE, LONG);
            case "Float", "float", "Double", "double", "OptionalDouble" -> numbers(WHOLE, FRACTIONS, List.of("1E+17"));
            case "BigDecimal", "Number" -> numbers(WHOLE, LONG, FRACTIONS);
            case "Collection<String>", "List<String>", "String[]" -> lists("a", "b", "a", "c");
            case "Set<String>" -> lists("a", "b", "c", "d");
            case "boolean[]" -> lists(true, false, true, true);
            case "byte[]", "short[]", "int[]", "long[]", "float[]", "double[]" -> lists(1, 2, 3, -4);
            case "char[]" -> List.of("a", "ab", "abc", "abcd", List.of());
            case "Map<String, String>" ->
                List.of(
                        Map.of(),
                        Map.of("a", "1"),
                        Map.of("a", "1", "b", "2"),
                        Map.of("a", "1", "b", "2", "c", "3", "d", "4"));
            case "Duration" -> List.of("PT0S", "PT4M59.999S", "PT5M", "PT5M0.001S", "-PT1H");
            default -> moments(type);
        };
    }

    private static List<String> moments(String type) {
        List<String> times = List.of("11:59:59", "12:00:00", "12:00:01");
        return switch (type) {
            case "LocalDate", "HijrahDate", "JapaneseDate", "MinguoDate", "ThaiBuddhistDate" ->
                List.of("2030-06-14", "2030-06-15", "2030-06-16");
            case "Year" -> List.of("2029", "2030", "2031");
            case "YearMonth" -> List.of("2030-05", "2030-06", "2030-07");
            case "MonthDay" -> List.of("--06-14", "--06-15", "--06-16");
            case "LocalTime" -> times;
            case "OffsetTime" -> times.stream().map(time -> time + "Z").toList();
            case "LocalDateTime" ->
                times.stream().map(time -> "2030-06-15T" + time).toList();
            case "Instant", "OffsetDateTime", "ZonedDateTime", "Date", "Calendar", "java.sql.Timestamp" ->
                Stream.concat(
                                times.stream().map(time -> time + "Z"),
                                Stream.of("13:59:59+02:00", "14:00:00+02:00", "10:00:01-02:00"))
                        .map(time -> "2030-06-15T" + time)
                        .toList();
            default -> throw new IllegalArgumentException("add sample values for " + type);
        };
    }

    /** The usual texts, the constraint's own, and those with a character changed, added or removed. */
    private static List<String> texts(List<String> samples, Random random) {
        List<String> texts = new ArrayList<>(samples);
        Stream.of(TEXTS, WHOLE, LONG, FRACTIONS).forEach(texts::addAll);
        for (String sample : samples) {
            for (int i = 0; i < 12; i++) {
                int at = random.nextInt(sample.length() + 1);
                String letter =
                        random.nextInt(3) == 0 ? "" : String.valueOf(LETTERS.charAt(random.nextInt(LETTERS.length())));
                String changed = sample.substring(0, at)
                        + letter
                        + sample.substring(Math.min(sample.length(), at + random.nextInt(2)));
                if (changed.codePoints().noneMatch(point -> Character.getType(point) == Character.SURROGATE)) {
                    texts.add(changed);
                }
            }
        }
        return texts;
    }

    @SafeVarargs
    private static List<BigDecimal> numbers(List<String>... groups) {
        List<BigDecimal> numbers = new ArrayList<>();
        for (List<String> group : groups) {
            group.forEach(text -> numbers.add(new BigDecimal(text)));
        }
        return numbers;
    }

    private static List<List<Object>> lists(Object... items) {
        return IntStream.rangeClosed(0, items.length)
                .mapToObj(size -> List.of(items).subList(0, size))
                .toList();
    }
}
