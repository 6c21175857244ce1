package dev.isoform.maven.internal;

import dev.isoform.definition.DefinitionProblem;
import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.engine.internal.function.FunctionScanner;
import java.io.File;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Lists every problem in the project's definitions, and fails the build if one is an error. */
@Mojo(
        name = "check",
        defaultPhase = LifecyclePhase.PROCESS_CLASSES,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
public final class CheckMojo extends AbstractMojo {
    /** The folder with the definitions. */
    @Parameter(property = "isoform.forms", defaultValue = "${project.basedir}/src/main/resources/forms")
    File forms = new File("");

    /** Whether a warning fails the build too. */
    @Parameter(property = "isoform.strict", defaultValue = "false")
    boolean strict;

    /** The names of the rules that the application registers in Java. */
    @Parameter
    List<String> rules = List.of();

    /** The queries that the application's own option sources answer. */
    @Parameter
    List<String> queries = List.of();

    @Parameter(defaultValue = "${project.compileClasspathElements}", readonly = true)
    List<String> classPath = List.of();

    @Parameter(defaultValue = "${project.build.outputDirectory}", readonly = true)
    File classes = new File("");

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (!forms.exists()) {
            throw new MojoFailureException(
                    "there is no folder " + forms + "; say with <forms> where the definitions are");
        }
        Definitions definitions = Definitions.read(forms.toPath());
        List<DefinitionProblem> problems = problemsOf(definitions);
        for (DefinitionProblem problem : problems) {
            if (problem.isError()) {
                getLog().error(problem.toString());
            } else {
                getLog().warn(problem.toString());
            }
        }
        long fatal =
                problems.stream().filter(problem -> strict || problem.isError()).count();
        if (fatal > 0) {
            throw new MojoFailureException(
                    forms + " has " + fatal + (fatal == 1 ? " problem" : " problems") + "; see above");
        }
        if (definitions.forms().isEmpty()) {
            throw new MojoFailureException(forms + " has no form; definitions are files that end in .json or .yaml");
        }
        getLog().info("Checked the forms in " + forms);
    }

    /** The engine finds the functions of the project's libraries through the thread's class loader. */
    private List<DefinitionProblem> problemsOf(Definitions definitions)
            throws MojoExecutionException, MojoFailureException {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        try (URLClassLoader loader =
                FunctionScanner.loaderOf(classPath.stream().map(Path::of).toList())) {
            thread.setContextClassLoader(loader);
            Isoform.Builder engine = Isoform.builder().definitions(definitions);
            if (classes.isDirectory()) {
                FunctionScanner.scan(classes.toPath(), loader).forEach(engine::functions);
            }
            rules.forEach(name -> engine.rule(name, "", candidate -> true));
            queries.forEach(name -> engine.options(name, query -> List.of()));
            return engine.problems();
        } catch (IllegalArgumentException faulty) {
            throw new MojoFailureException(faulty.getMessage(), faulty);
        } catch (IOException e) {
            throw new MojoExecutionException("cannot read " + classes, e);
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
