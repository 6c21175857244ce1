package dev.isoform.hydrate.jakarta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.hydrate.HydrationException;
import jakarta.validation.ValidationException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every built-in constraint, on every type that it supports, finds the same paths invalid as Jackson followed by Hibernate
 * Validator: in a record, in a bean and in a list.
 */
class EveryConstraintTest {
    private static final ClassLoader USUAL = EveryConstraintTest.class.getClassLoader();

    /** The manual lists these; see also {@link DeliberateDifferenceTest}. */
    private static final Pattern DELIBERATE = Pattern.compile(String.join(
            "|",
            "@DecimalMax\\(\"0.1\"\\) on [Ff]loat \\[?0.1]? .* accepted",
            "@Email.* on .*(@.*[_\\[]|\\\\\"\\.|\\.\\\\\"|\\\\\\\\).* refused",
            "@Not(Null|Empty) on OptionalInt absent in a bean is refused",
            System.getProperty("hibernate.validator.major", "9").equals("8")
                    ? "@NotBlank on \\w+ \\[?\"(\\\\u0000|\u2003)\"]? .*"
                    : ""));

    private static ConstraintMatrix matrix;

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException, ClassNotFoundException {
        matrix = new ConstraintMatrix(folder);
        // The validator looks for a password checker by the name of its class.
        Thread.currentThread().setContextClassLoader(matrix.loader);
    }

    @AfterAll
    static void close() throws IOException {
        Thread.currentThread().setContextClassLoader(USUAL);
        matrix.loader.close();
    }

    static List<ConstraintMatrix.Row> rows() {
        return matrix.rows;
    }

    @ParameterizedTest
    @MethodSource("rows")
    void theSamePathsAreInvalid(ConstraintMatrix.Row row) throws ClassNotFoundException {
        Set<String> disagreements = new TreeSet<>();
        Set<Boolean> verdicts = new TreeSet<>();

        for (Map<String, Object> data : documents(row)) {
            String json = Peers.JACKSON.writeValueAsString(data);
            for (String name : List.of(row.className(), row.className() + "$Bean")) {
                Class<?> type = matrix.loader.loadClass(name);
                Set<String> theirs;
                try {
                    theirs = Peers.violations(json, type).stream()
                            .map(Peers::path)
                            .collect(Collectors.toSet());
                } catch (ValidationException e) {
                    // Some of its validators throw on a letter among their digits.
                    assertThatThrownBy(
                                    () -> Peers.HYDRATOR.hydrateJson(json, type).orThrow())
                            .isInstanceOfAny(IllegalStateException.class, HydrationException.class);
                    continue;
                }
                List<String> ours = Peers.paths(Peers.HYDRATOR.hydrateJson(json, type));

                data.keySet().stream()
                        .filter(key -> key.startsWith("p")
                                && (data.get(key) != null || row.annotation().contains("Null")))
                        .forEach(key -> verdicts.add(theirs.contains(key)));
                Stream.concat(theirs.stream(), ours.stream())
                        .filter(path -> theirs.contains(path) != ours.contains(path))
                        .forEach(path -> disagreements.add(describe(row, type, path, data, ours.contains(path))));
            }
        }

        disagreements.removeIf(found -> DELIBERATE.matcher(row + " on " + found).matches());
        assertThat(disagreements).as("with the seed %d", Peers.SEED).isEmpty();
        assertThat(verdicts).as("the samples have valid and invalid values").containsExactly(false, true);
    }

    /** Gives each property each of its values once, in a random order, and then null or no key. */
    private static List<Map<String, Object>> documents(ConstraintMatrix.Row row) {
        Random random = new Random(Peers.SEED + row.annotation().hashCode());
        List<Map<String, Object>> documents = new ArrayList<>(List.of(new HashMap<>()));
        for (int i = 0; i < row.types().size(); i++) {
            String type = row.types().get(i);
            List<Object> values = new ArrayList<>(SampleValues.of(type, row.samples(), random));
            if (type.endsWith("]") || !type.matches("[a-z]+")) {
                values.add(null);
            }
            Collections.shuffle(values, random);
            for (int k = 0; k < values.size(); k++) {
                if (documents.size() == k + 1) {
                    documents.add(new HashMap<>());
                }
                documents.get(k + 1).put("p" + i, values.get(k));
                if (ConstraintMatrix.isItem(type)) {
                    documents.get(k + 1).put("l" + i, Collections.singletonList(values.get(k)));
                }
            }
        }
        return documents;
    }

    private static String describe(
            ConstraintMatrix.Row row, Class<?> owner, String path, Map<String, Object> data, boolean refused) {
        String key = path.split("\\.", -1)[0];
        return "%s %s in a %s is %s"
                .formatted(
                        row.types().get(Integer.parseInt(key.substring(1))),
                        data.containsKey(key) ? Peers.JACKSON.writeValueAsString(data.get(key)) : "absent",
                        owner.isRecord() ? "record" : "bean",
                        refused ? "refused" : "accepted");
    }
}
