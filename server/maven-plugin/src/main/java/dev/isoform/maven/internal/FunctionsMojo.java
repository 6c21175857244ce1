package dev.isoform.maven.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Compiles the project's methods that are marked ExpressionFunction for the browser, and lists them for the server. */
@Mojo(
        name = "functions",
        defaultPhase = LifecyclePhase.COMPILE,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
public final class FunctionsMojo extends AbstractMojo {
    /** Methods of the JDK that are not to be warned of, such as String.toUpperCase. */
    @Parameter
    List<String> allowedCalls = List.of();

    @Parameter(defaultValue = "${project.compileClasspathElements}", readonly = true)
    List<String> classPath = List.of();

    @Parameter(defaultValue = "${project.compileSourceRoots}", readonly = true)
    List<String> sourceRoots = List.of();

    @Parameter(defaultValue = "${project.build.outputDirectory}", readonly = true)
    File classes = new File("");

    @Parameter(defaultValue = "${project.build.directory}/isoform", readonly = true)
    File work = new File("");

    @Parameter(defaultValue = "${plugin.version}", readonly = true)
    String version = "";

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        try (FunctionBuild build = new FunctionBuild(
                classes.toPath(), classPath.stream().map(Path::of).toList(), version, getLog())) {
            build.run(work.toPath(), sourceRoots.stream().map(Path::of).toList(), allowedCalls);
        } catch (IllegalArgumentException faulty) {
            throw new MojoFailureException(faulty.getMessage(), faulty);
        } catch (IOException e) {
            throw new MojoExecutionException("cannot compile the expression functions: " + e.getMessage(), e);
        }
    }
}
