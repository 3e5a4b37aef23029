package pentomino.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pentomino.tests.harness.Project;

/** The arrows between modules point one way, and every language has the same shape. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("pentomino");

    static List<String> languages() throws IOException {
        try (Stream<Path> modules = Files.list(Project.ROOT)) {
            return modules.filter(module -> Files.isDirectory(module.resolve("src/main/java")))
                    .map(module -> module.getFileName().toString())
                    .filter(name -> name.endsWith("-lang"))
                    .map(name -> "pentomino." + name.replace("-lang", ""))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("languages")
    void nothingElseKnowsALanguage(String language) {
        noClasses()
                .that()
                .resideOutsideOfPackage(language + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(language + "..")
                .check(PRODUCT);
    }

    @ParameterizedTest
    @MethodSource("languages")
    void aLanguageKnowsNeitherWindowNorLauncher(String language) {
        noClasses()
                .that()
                .resideInAPackage(language + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("pentomino.window..", "pentomino.launcher..", "pentomino.embed..")
                .check(PRODUCT);
    }

    @ParameterizedTest
    @MethodSource("languages")
    void aParserMakesNoNodes(String language) {
        noClasses()
                .that()
                .resideInAPackage(language + ".parser..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.oracle.truffle.api.nodes..", language + ".nodes..", language + ".runtime..")
                .check(PRODUCT);
    }

    @ParameterizedTest
    @MethodSource("languages")
    void programsReachTheHostOnlyThroughTruffle(String language) {
        noClasses()
                .that()
                .resideInAPackage(language + "..")
                .and()
                .resideOutsideOfPackage(language + ".commands..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Files.class, Path.class)
                .orShould()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .accessField(System.class, "in")
                .check(PRODUCT);
    }

    @Test
    void onlyTheWindowKnowsLibGdx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("pentomino.window..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.badlogic..", "org.lwjgl..")
                .check(PRODUCT);
    }

    @Test
    void theConsoleIsPlainJava() {
        noClasses()
                .that()
                .resideInAPackage("pentomino.console..")
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages("java..", "org.jspecify..", "pentomino.console..")
                .check(PRODUCT);
    }

    @Test
    void nothingDependsOnTheLauncher() {
        noClasses()
                .that()
                .resideOutsideOfPackage("pentomino.launcher..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("pentomino.launcher..")
                .check(PRODUCT);
    }

    @Test
    void contextsShareNoStaticVariable() {
        fields().that().areStatic().should().beFinal().check(PRODUCT);
    }
}
