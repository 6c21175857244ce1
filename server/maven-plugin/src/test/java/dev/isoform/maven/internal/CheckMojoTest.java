package dev.isoform.maven.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckMojoTest {
    private static final String FORM = """
            useSegment: s
            segments: [{name: s, objects: [{name: code, validation: unused}, {name: city, population: {source: remote, query: cities}}]}]
            elements: [code, {object: city, when: even(code)}]
            """;

    @TempDir
    Path folder;

    @Test
    void anErrorFailsTheBuildUntilTheProjectHasWhatTheFormNames() throws Exception {
        Project project = new Project(folder);
        Path form = project.write("forms/form.yaml", FORM);
        CheckMojo goal = project.check();

        assertThatExceptionOfType(MojoFailureException.class)
                .isThrownBy(goal::execute)
                .withMessageContaining("2 problems");
        assertThat(project.log)
                .anySatisfy(line -> assertThat(line).startsWith("error " + form + ":3:39: unknown function"));

        project.compile("@ExpressionFunction public static boolean even(int n) { return n % 2 == 0; }");
        goal.queries = List.of("cities");
        goal.execute();

        goal.strict = true;
        assertThatExceptionOfType(MojoFailureException.class)
                .isThrownBy(goal::execute)
                .withMessageContaining("1 problem;");

        goal.rules = List.of("unused");
        project.log.clear();
        goal.execute();
        assertThat(project.log).singleElement().asString().startsWith("info Checked");
    }

    @Test
    void aMissingFolderIsNoSuccess() {
        assertThatExceptionOfType(MojoFailureException.class)
                .isThrownBy(new Project(folder).check()::execute)
                .withMessageContaining("there is no folder");
    }
}
