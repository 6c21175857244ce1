package dev.isoform.e2e.project;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.isoform");

    private static final String[] BROWSER = Stream.concat(
                    Stream.of("value", "pattern", "expr", "rule", "plan", "state", "view")
                            .map(name -> "dev.isoform.internal." + name),
                    Stream.of("dev.isoform.client.."))
            .toArray(String[]::new);

    /** What differs between the JVM and TeaVM, or costs many kilobytes there, by the class that has it. */
    private static final Map<String, Set<String>> TRAPS = Map.of(
            "java.lang.String",
            Set.of(
                    "split",
                    "matches",
                    "replaceAll",
                    "replaceFirst",
                    "format",
                    "formatted",
                    "isBlank",
                    "strip",
                    "stripLeading",
                    "stripTrailing",
                    "codePoints",
                    "equalsIgnoreCase",
                    "toLowerCase",
                    "toUpperCase"),
            "java.lang.Character",
            Set.of(
                    "isLetter",
                    "isLetterOrDigit",
                    "isDigit",
                    "isAlphabetic",
                    "digit",
                    "getType",
                    "toLowerCase",
                    "toUpperCase"),
            "java.lang.Integer",
            Set.of("parseInt"),
            "java.lang.Long",
            Set.of("parseLong"),
            "java.lang.Math",
            Set.of("round"),
            "java.util.Set",
            Set.of("of", "copyOf"),
            "java.util.Map",
            Set.of("of", "ofEntries", "copyOf"));

    @Test
    void modulesDependOnlyAsDesigned() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("shared")
                .definedBy("dev.isoform.annotation", "dev.isoform.model..", "dev.isoform.internal..")
                .layer("client")
                .definedBy("dev.isoform.client..")
                .layer("hydrate")
                .definedBy("dev.isoform.hydrate..")
                .layer("engine")
                .definedBy(Stream.of("definition", "theme", "captcha", "spi", "engine", "bind", "submit", "describe")
                        .map(name -> "dev.isoform." + name + "..")
                        .toArray(String[]::new))
                .layer("jdbc")
                .definedBy("dev.isoform.jdbc..")
                .layer("web")
                .definedBy("dev.isoform.web..")
                .layer("javalin")
                .definedBy("dev.isoform.javalin..")
                .layer("servlet")
                .definedBy("dev.isoform.servlet..")
                .layer("maven")
                .definedBy("dev.isoform.maven..")
                .layer("spring")
                .definedBy("dev.isoform.spring..")
                .layer("app")
                .definedBy("dev.isoform.app..")
                .whereLayer("shared")
                .mayNotAccessAnyLayer()
                .whereLayer("client")
                .mayOnlyAccessLayers("shared")
                .whereLayer("hydrate")
                .mayOnlyAccessLayers("shared")
                .whereLayer("engine")
                .mayOnlyAccessLayers("shared", "hydrate")
                .whereLayer("jdbc")
                .mayOnlyAccessLayers("shared", "hydrate", "engine")
                .whereLayer("web")
                .mayOnlyAccessLayers("shared", "hydrate", "engine")
                .whereLayer("maven")
                .mayOnlyAccessLayers("shared", "engine")
                .whereLayer("servlet")
                .mayOnlyAccessLayers("engine", "web", "shared")
                .whereLayer("spring")
                .mayOnlyAccessLayers("shared", "hydrate", "engine", "jdbc", "web", "servlet")
                .whereLayer("javalin")
                .mayOnlyAccessLayers("shared", "hydrate", "engine", "web")
                .ensureAllClassesAreContainedInArchitectureIgnoring("dev.isoform.build..", "dev.isoform.e2e..")
                .check(ALL);
    }

    @Test
    void onlyTheAdaptersAndTheAppKnowHttpAndOnlyTheStoresKnowSql() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "dev.isoform.javalin..", "dev.isoform.servlet..", "dev.isoform.spring..", "dev.isoform.app..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.javalin..", "jakarta.servlet..", "org.eclipse.jetty..")
                .check(ALL);
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "dev.isoform.jdbc..", "dev.isoform.spring.internal.store", "dev.isoform.app.store")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "javax.sql..")
                .check(ALL);
    }

    /** The test kit reads replies with Jackson alone, so that it does not judge our reader by itself. */
    @Test
    void onePackageParsesJsonAndYamlForTheServer() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.isoform.hydrate.internal.syntax", "dev.isoform.testkit..")
                .should()
                .callCodeUnitWhere(describe("the target parses a text", ArchitectureTest::parses))
                .check(ALL);
    }

    private static boolean parses(JavaCall<?> call) {
        String owner = call.getTargetOwner().getName();
        return owner.matches("org\\.snakeyaml\\..*\\.(Parse|Compose|Load)")
                || (owner.matches("tools\\.jackson\\..*(Mapper|Reader|Factory)")
                        && call.getName().matches("createParser|readTree|readValues?"));
    }

    /** A public package and its own {@code internal} are one unit, since each calls the other. */
    @Test
    void packagesFormNoCycle() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        String unit =
                                type.getPackageName().replaceFirst("^(dev\\.isoform\\..+?)\\.internal(\\..*)?$", "$1");
                        return unit.startsWith("dev.isoform.") ? SliceIdentifier.of(unit) : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "packages, each with its own internal ones";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(ALL);
    }

    @Test
    void internalPackagesFormNoCycleAmongThemselves() {
        slices().matching("dev.isoform.(**)")
                .should()
                .beFreeOfCycles()
                .check(ALL.that(describe("are internal", ArchitectureTest::isInternal)));
    }

    @Test
    void theBrowserReachesOnlyItsOwnCodeAndTheSafeCoreOfJava() {
        String[] allowed = Stream.concat(
                        Stream.of(BROWSER),
                        Stream.of(
                                "",
                                "java.lang",
                                "java.lang.invoke",
                                "java.util",
                                "java.util.function",
                                "org.jspecify..",
                                "org.teavm.."))
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAnyPackage(BROWSER)
                // LeanLibrary replaces it in the script.
                .and()
                .doNotHaveSimpleName("Accents")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(ALL);
    }

    @Test
    void theBrowsersCodeAvoidsWhatTeaVmDoesDifferently() {
        noClasses()
                .that()
                .resideInAnyPackage(BROWSER)
                .should()
                .callCodeUnitWhere(describe("the target is a trap", ArchitectureTest::isTrap))
                .check(ALL);
    }

    private static boolean isTrap(JavaCall<?> call) {
        String owner = call.getTargetOwner().getName();
        return Set.of("java.lang.Double", "java.lang.Float", "java.util.HashMap", "java.util.HashSet")
                        .contains(owner)
                || TRAPS.getOrDefault(owner, Set.of()).contains(call.getName());
    }

    @Test
    void nothingPublicShowsAnInternalType() {
        List<String> leaks = ALL.stream()
                .filter(ArchitectureTest::isPublished)
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(member -> member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal))
                .map(JavaMember::getFullName)
                .toList();

        assertThat(leaks).isEmpty();
    }

    private static boolean isPublished(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && !isInternal(type)
                && !type.getPackageName().equals("dev.isoform.client")
                && type.getEnclosingClass().map(ArchitectureTest::isPublished).orElse(true);
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName().startsWith("dev.isoform")
                && type.getPackageName().contains(".internal");
    }

    @Test
    void everyPackageDeclaresItsNullness() {
        List<String> unmarked = ALL.stream()
                .map(JavaClass::getPackage)
                .filter(pack -> !pack.isAnnotatedWith(NullMarked.class))
                .map(pack -> pack.getName())
                .distinct()
                .toList();

        assertThat(unmarked).isEmpty();
    }
}
