package dev.isoform.maven.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.engine.internal.function.FunctionScanner;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FunctionsMojoTest {
    private static final String RULES = """
            @ExpressionFunction public static boolean shouts(String text) {
                return text.equals(text.toUpperCase())
                        && !text.isBlank();
            }
            @ExpressionFunction(serverOnly = true) public static boolean known(String text) {
                return text.equals("s3cret") && java.nio.file.Files.exists(java.nio.file.Path.of(text));
            }
            """;

    @TempDir
    Path folder;

    private Isoform engine(Project project) throws Exception {
        try (URLClassLoader loader = FunctionScanner.loaderOf(List.of(project.classes))) {
            return Isoform.builder()
                    .definitions(Definitions.parse("form.yaml", """
                            useSegment: s
                            segments: [{name: s, objects: [code]}]
                            elements: [code]
                            checks: [{test: shouts(code), message: Louder}, {test: known(code), message: Unknown}]"""))
                    .functions(loader.loadClass("acme.Rules"))
                    .build();
        }
    }

    @Test
    void aModuleIsBuiltOnceAndIsUsedOnlyWhileItsClassesAreUnchanged() throws Exception {
        Project project = new Project(folder);
        Path source = project.compile(RULES);
        FunctionsMojo goal = project.functions();
        goal.allowedCalls = List.of("String.toUpperCase");

        goal.execute();
        goal.execute();

        assertThat(project.log)
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith("warn " + source + ":6: String.isBlank may give another result"),
                        line -> assertThat(line).isEqualTo("info Compiled for the browser: shouts"),
                        line -> assertThat(line).contains("up to date"));
        Isoform engine = engine(project);
        String plan = engine.plan("form").json();
        assertThat(plan).contains("Louder").doesNotContain("Unknown");
        String id = plan.replaceFirst(".*\"functions\":\\{\"shouts\":\"(\\w+)\"}.*", "$1");
        assertThat(engine.functionModule(id).orElseThrow())
                .asString()
                .contains(id)
                .doesNotContain("s3cret");

        project.compile(RULES.replace("!text", "text"));

        assertThat(engine(project).plan("form").json()).doesNotContain("Louder", "\"functions\"");
    }

    @Test
    void whatABrowserLacksIsReportedAtTheUsersLine() throws Exception {
        Project project = new Project(folder);
        Path source = project.compile("""
                @ExpressionFunction public static boolean listed(String text) {
                    return helper(text) != null;
                }
                private static Object helper(String text) {
                    return java.util.prefs.Preferences.userRoot().get(text, null);
                }
                """);

        assertThatExceptionOfType(MojoFailureException.class)
                .isThrownBy(project.functions()::execute)
                .withMessageContainingAll(source + ":8: in Preferences.", "serverOnly = true");
    }

    @Test
    void aMethodThatExpressionsCannotCallFailsTheBuild() throws Exception {
        Project project = new Project(folder);
        project.compile("@ExpressionFunction public static double half(int n) { return n / 2.0; }");

        assertThatExceptionOfType(MojoFailureException.class)
                .isThrownBy(project.functions()::execute)
                .withMessageContainingAll("acme.Rules.half returns double", "BigDecimal");
    }
}
