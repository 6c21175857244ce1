package dev.isoform.e2e.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.annotation.Beta;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The gate fails on each kind of break, and on no safe change. In the sources, {@code +} is short for public. */
class BreakDetectionTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            +interface A {}                        | interface A {}                                 | A is gone
            +void a() {}                           | ''                                             | lost: method a()
            +void a() {}                           | protected void a() {}                          | lost: method a()
            +void a() {}                           | @Beta void a() {}                              | lost: method a()
            +void a() {}                           | +final void a() {}                             | lost: can override a()
            protected void a() {}                  | +void a() {}                                   | lost: can override as protected
            +static void a() {}                    | +void a() {}                                   | lost: static a()
            +void a() {}                           | +void a() throws Exception {}                  | lost: method a()
            +void a(int... b) {}                   | +void a(int[] b) {}                            | lost: method a(int...)
            +void a(String b) {}                   | +void a(Object b) {}                           | lost: method a(String)
            +void a(List<String> b) {}             | +void a(List<Long> b) {}                       | a(java.util.List<String>)
            +<T> void a(List<T> b) {}              | +<T extends Number> void a(List<T> b) {}       | lost: method a<T>
            +int a;                                | +final int a = 1;                              | lost: can assign a
            +static class A {}                     | +static final class A {}                       | lost: can be extended
            +static class A {}                     | +abstract static class A {}                    | lost: new ()
            +static class A {}                     | +static class A { +A(int b) {} }               | lost: new ()
            +interface A extends Runnable {}       | +interface A { void run(); }                   | lost: extends Runnable
            +interface A {}                        | +interface A { @Beta void b(); }               | now requires b()
            +interface A {}                        | +interface A extends Runnable {}               | now requires run()
            +interface A { default void b() {} }   | +interface A { void b(); }                     | now requires b()
            +interface A { void b(); }             | +interface A { default void b() {} }           | lost: can be a lambda
            +interface A<T> {}                     | +interface A<T, U> {}                          | lost: is a public interface <T>
            +record A(int b) {}                    | +record A(int b, int c) { +A(int b) { this(b, 0); } } | exactly the components b
            +enum A { B }                          | +enum A { B, C }                               | exactly the constants B
            +sealed interface A {} +enum B implements A {} | +sealed interface A {} +enum B implements A {} enum C implements A {} | exactly the subtypes
            +@interface A {}                       | +@interface A { int b(); }                     | now requires b()
            +static class A { +A b() { return null; } } | +static class B<T> { +T b() { return null; } } +static class A extends B<A> {} | lost: method b()
            """)
    void aBreakIsNamed(String before, String after, String expected) throws Exception {
        assertThat(breaks(before, after)).anyMatch(line -> line.contains(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            +void a() {}                              | +void a() throws IllegalStateException {} +void b() {}
            @Beta +void a() {} @Beta +enum A { B }    | +enum A { B, C }
            +interface A { void b(); }                | +interface A { void b(); default void c() {} }
            +interface A { void b(); void c(); }      | +interface A { void b(); default void c() {} }
            +interface A { void b(); }                | +interface B { void b(); } +interface A extends B {}
            +static class A { +void b(String c) {} }  | static class B { +void b(String c) {} } +static class A extends B {}
            +static final class A {}                  | +static class A implements Cloneable {}
            +@interface A {}                          | +@interface A { int b() default 1; }
            """)
    void aSafeChangePasses(String before, String after) throws Exception {
        assertThat(breaks(before, after)).isEmpty();
    }

    @Test
    void aFlagMayBeAddedButNotRemovedOrRequired() {
        Api released = command(OptionSpec.builder("--port").type(int.class));

        assertThat(released.breaksIn(command(OptionSpec.builder("--port", "-p").type(int.class))))
                .isEmpty();
        assertThat(released.breaksIn(
                        command(OptionSpec.builder("--at").type(int.class).required(true))))
                .containsExactly("serve lost: --port VALUE", "serve now requires --at");
    }

    @Test
    void aDeclaredMemberMayBeAddedButNotChanged() {
        Api released = TypeScriptApi.of("export interface A {\n b: Event<{ c: string }>;\n}\n");

        assertThat(released.breaksIn(TypeScriptApi.of("export interface A {\n b: Event<{ c: string; d: 1 }>;\n}\n")))
                .isEmpty();
        assertThat(released.breaksIn(TypeScriptApi.of("export interface A {\n b: Event<{ c?: string }>;\n}\n")))
                .containsExactly("export interface A lost: b.c: string");
    }

    private static Api command(OptionSpec.Builder option) {
        return CommandApi.of(CommandSpec.create().name("serve").addOption(option.build()));
    }

    private List<String> breaks(String before, String after) throws Exception {
        List<Path> old = compile("before", before);
        Api released = Api.parse(new JavaApi(old).promisedBy(old.get(0)).toString());
        return released.breaksIn(new JavaApi(compile("after", after)).offeredBy(released.subjects()));
    }

    private List<Path> compile(String name, String members) throws Exception {
        Path classes = Files.createDirectory(folder.resolve(name));
        Path shared = Path.of(
                Beta.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        Path source = Files.writeString(
                folder.resolve("Sample.java"),
                "package sample; import dev.isoform.annotation.Beta; import java.util.List; public class Sample { "
                        + members.replace("+", "public ") + " }");
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "-proc:none",
                        "-cp",
                        shared.toString(),
                        "-d",
                        classes.toString(),
                        source.toString());
        assertThat(status).isZero();
        return List.of(classes, shared);
    }
}
