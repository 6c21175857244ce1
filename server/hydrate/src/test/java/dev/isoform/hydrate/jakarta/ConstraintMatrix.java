package dev.isoform.hydrate.jakarta;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.validation.Constraint;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.hibernate.validator.internal.metadata.core.ConstraintHelper;
import tools.jackson.databind.type.TypeFactory;

/**
 * Compiles a record and a bean for each constraint that the Hibernate Validator on the class path has built in, with a
 * property for each type that its own registry lists.
 */
final class ConstraintMatrix {
    /**
     * A constraint with its attributes.
     *
     * @param types the type of the property {@code p0}, {@code p1} and so on; {@code l0} is a list of the first
     */
    record Row(String annotation, List<String> samples, List<String> types, String className) {
        @Override
        public String toString() {
            return annotation;
        }
    }

    /** These need JavaMoney or a script engine, and the last one is for a method's parameters. */
    private static final Set<String> NEED_LIBRARIES = Set.of("Currency", "ScriptAssert", "ParameterScriptAssert");

    private static final Map<String, List<String>> DECLARED_AS = Map.ofEntries(
            Map.entry(
                    "Object",
                    List.of(
                            "String",
                            "Integer",
                            "Boolean",
                            "LocalDate",
                            "List<String>",
                            "Object",
                            "Optional<String>",
                            "OptionalInt")),
            Map.entry("CharSequence", List.of("String", "CharSequence", "StringBuilder")),
            Map.entry("Number", List.of("Number", "AtomicInteger", "AtomicLong")),
            Map.entry("Collection", List.of("Collection<String>", "List<String>", "Set<String>")),
            Map.entry("Map", List.of("Map<String, String>")),
            Map.entry("Object[]", List.of("String[]")),
            Map.entry("Boolean", List.of("Boolean", "boolean")),
            Map.entry("Byte", List.of("Byte", "byte")),
            Map.entry("Short", List.of("Short", "short")),
            Map.entry("Integer", List.of("Integer", "int", "OptionalInt")),
            Map.entry("Long", List.of("Long", "long", "OptionalLong")),
            Map.entry("Float", List.of("Float", "float")),
            Map.entry("Double", List.of("Double", "double", "OptionalDouble")),
            Map.entry("Date", List.of("Date", "java.sql.Timestamp")));

    private static final String HEAD = """
            package generated;
            import java.math.*;
            import java.time.*;
            import java.time.chrono.*;
            import java.util.*;
            import java.util.concurrent.atomic.*;
            """;

    private static final String PASSWORDS = """
            import org.hibernate.validator.constraintvalidation.*;
            import org.hibernate.validator.spi.password.*;
            public class Passwords implements PasswordPolicyDefinition, PasswordStrengthEstimator, CompromisedPasswordChecker {
                public void configure(PasswordPolicyBuilder policy, HibernateConstraintValidatorInitializationContext context) {
                    policy.minLength(3);
                }
                public PasswordStrengthResult estimate(char[] password) {
                    return PasswordStrengthResult.simple(Math.min(password.length, 4), "");
                }
                public CompromisedPasswordResult check(char[] password) {
                    return CompromisedPasswordResult.simple(password.length == 3 ? 1 : 0);
                }
            }
            """;

    final List<Row> rows = new ArrayList<>();
    final URLClassLoader loader;

    private final ConstraintHelper registry = ConstraintHelper.forAllBuiltinConstraints();
    private final List<String> sources = new ArrayList<>();
    private final Path folder;

    ConstraintMatrix(Path folder) throws IOException, ClassNotFoundException {
        this.folder = folder;
        List<String> lines;
        try (InputStream table = getClass().getResourceAsStream("constraints.txt")) {
            lines = new String(table.readAllBytes(), UTF_8).lines().toList();
        }
        for (String name :
                ConstraintHelper.getBuiltinConstraints().stream().sorted().toList()) {
            Class<? extends Annotation> constraint = Class.forName(name).asSubclass(Annotation.class);
            String bare = "@" + constraint.getSimpleName();
            List<String> own =
                    lines.stream().filter(line -> line.matches(bare + "\\b.*")).toList();
            if (!NEED_LIBRARIES.contains(constraint.getSimpleName())) {
                for (String line : own.isEmpty() ? List.of(bare) : own) {
                    add(constraint, List.of(line.split(" \\| ", -1)));
                }
            }
        }
        if (rows.stream().anyMatch(row -> row.annotation.contains("Passwords"))) {
            write("Passwords", PASSWORDS);
        }
        compile();
        loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
    }

    private void add(Class<? extends Annotation> constraint, List<String> line) throws IOException {
        String annotation = line.get(0);
        String name = "Case" + rows.size();
        List<String> types = supportedBy(constraint)
                .flatMap(type -> DECLARED_AS.getOrDefault(type, List.of(type)).stream())
                .distinct()
                .sorted()
                .toList();
        List<String> properties = IntStream.range(0, types.size())
                .boxed()
                .flatMap(i -> Stream.concat(
                        Stream.of(annotation + " " + types.get(i) + " p" + i),
                        isItem(types.get(i))
                                ? Stream.of("List<" + annotation + " " + types.get(i) + "> l" + i)
                                : Stream.empty()))
                .toList();
        write(
                name,
                "import %s;\npublic record %s(%s) { public static class Bean { %s } }"
                        .formatted(
                                constraint.getName(),
                                name,
                                String.join(",\n", properties),
                                properties.stream()
                                        .map(each -> "public " + each + ";\n")
                                        .collect(Collectors.joining())));
        rows.add(new Row(annotation, line.subList(1, line.size()), types, "generated." + name));
    }

    /** Whether an annotation before the type, in a list's brackets, is the item's. */
    static boolean isItem(String type) {
        return Character.isUpperCase(type.charAt(0)) && !type.endsWith("[]");
    }

    /** A composed constraint with no validator of its own supports what its parts do. */
    private Stream<String> supportedBy(Class<? extends Annotation> constraint) {
        List<String> own = registry.getAllValidatorDescriptors(constraint).stream()
                .map(validator ->
                        TypeFactory.rawClass(validator.getValidatedType()).getSimpleName())
                .toList();
        return !own.isEmpty()
                ? own.stream()
                : Stream.of(constraint.getAnnotations())
                        .flatMap(part -> Stream.of(
                                part.annotationType(), part.annotationType().getEnclosingClass()))
                        .filter(part -> part != null && part.isAnnotationPresent(Constraint.class))
                        .flatMap(part -> supportedBy(part.asSubclass(Annotation.class)));
    }

    private void write(String name, String body) throws IOException {
        sources.add(
                Files.writeString(folder.resolve(name + ".java"), HEAD + body).toString());
    }

    private void compile() {
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "-parameters",
                "-nowarn",
                "-encoding",
                "UTF-8",
                "-d",
                folder.toString(),
                "-cp",
                System.getProperty("java.class.path")));
        arguments.addAll(sources);
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        if (ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments.toArray(String[]::new)) != 0) {
            throw new IllegalStateException(errors.toString(UTF_8));
        }
    }
}
