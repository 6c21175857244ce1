package dev.isoform.maven.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.apache.maven.plugin.logging.SystemStreamLog;

/** A user's project in a folder, with the goals set up as Maven would do it. */
final class Project extends SystemStreamLog {
    final List<String> log = new ArrayList<>();
    final Path folder;
    final Path classes;

    Project(Path folder) {
        this.folder = folder;
        classes = folder.resolve("classes");
    }

    /** Compiles the class {@code acme.Rules}, whose members start in line 4. */
    Path compile(String members) throws IOException {
        Path source = write(
                "java/acme/Rules.java",
                "package acme;\nimport dev.isoform.annotation.ExpressionFunction;\npublic class Rules {\n" + members
                        + "}");
        String path = System.getProperty("java.class.path");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", path, "-d", classes.toString(), source.toString()))
                .isZero();
        return source;
    }

    Path write(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), content);
    }

    FunctionsMojo functions() {
        FunctionsMojo goal = new FunctionsMojo();
        goal.classes = classes.toFile();
        goal.classPath = List.of(classes.toString());
        goal.sourceRoots = List.of(folder.resolve("java").toString());
        goal.work = folder.resolve("work").toFile();
        goal.setLog(this);
        return goal;
    }

    CheckMojo check() {
        CheckMojo goal = new CheckMojo();
        goal.classes = classes.toFile();
        goal.classPath = List.of(classes.toString());
        goal.forms = folder.resolve("forms").toFile();
        goal.setLog(this);
        return goal;
    }

    @Override
    public void info(CharSequence message) {
        log.add("info " + message);
    }

    @Override
    public void warn(CharSequence message) {
        log.add("warn " + message);
    }

    @Override
    public void error(CharSequence message) {
        log.add("error " + message);
    }
}
