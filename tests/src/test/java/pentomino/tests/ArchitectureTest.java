package pentomino.tests;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.oracle.truffle.api.TruffleLanguage;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pentomino.console.Device;
import pentomino.support.PentoLanguage;
import pentomino.support.check.Checker;
import pentomino.support.editor.EditorSupport;
import pentomino.support.runtime.Machine;
import pentomino.tests.harness.Project;

/** The arrows between modules and between packages point one way, and every language has the same shape. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes") && !location.contains("-tests.jar"))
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
    void parsingAndCheckingNeedNoMachineContextOrNode(String language) {
        noClasses()
                .that()
                .resideInAnyPackage(language + ".parser..", language + ".linker..", language + ".check..")
                .should()
                .dependOnClassesThat(resideInAnyPackage(
                                "com.oracle.truffle.api.nodes..",
                                "pentomino.support.runtime..",
                                "pentomino.support.nodes..",
                                language + ".nodes..",
                                language + ".builtins..",
                                language + ".runtime..")
                        .and(not(resideInAPackage(language + ".runtime.values")))
                        .or(belongToAnyOf(TruffleLanguage.class)))
                .check(PRODUCT);
    }

    @ParameterizedTest
    @MethodSource("languages")
    void everyLanguageHasTheSameNamesForTheSameRoles(String language) {
        String name = PRODUCT.that(resideInAPackage(language)).stream()
                .filter(type -> type.isAssignableTo(PentoLanguage.class))
                .map(type -> type.getSimpleName().replaceFirst("Language$", ""))
                .findFirst()
                .orElseThrow();
        Map.<String, Class<?>>of(
                        ".%sLanguage", PentoLanguage.class,
                        ".%sChecker", Checker.class,
                        ".editor.%sEditorSupport", EditorSupport.class,
                        ".parser.Parser", Object.class,
                        ".nodes.NodeBuilder", Object.class,
                        ".runtime.%sCode", Record.class,
                        ".runtime.%sMachine", Machine.class,
                        ".runtime.%sDevice", Device.class)
                .forEach((role, type) -> assertThat(
                                PRODUCT.get(language + role.formatted(name)).reflect())
                        .isAssignableTo(type));
        assertThat(PRODUCT.getPackage(language).getSubpackages())
                .extracting(JavaPackage::getRelativeName)
                .isSubsetOf(
                        "parser",
                        "check",
                        "builtins",
                        "nodes",
                        "optimizer",
                        "runtime",
                        "cli",
                        "editor",
                        "calculator",
                        "field",
                        "linker");
    }

    /** The class path finds services by their files and the module path by {@code provides}, so each needs both. */
    @ParameterizedTest
    @MethodSource("languages")
    void aLanguageProvidesItsServicesOnTheModulePathToo(String language) throws IOException {
        Path main = Project.ROOT.resolve(language.replace("pentomino.", "") + "-lang/src/main");
        String module = Files.readString(main.resolve("java/module-info.java")).replaceAll("\\s+", " ");
        assertThat(module).doesNotContain(" exports pentomino");
        try (Stream<Path> services = Files.list(main.resolve("resources/META-INF/services"))) {
            for (Path service : services.toList()) {
                String providers = String.join(", ", Files.readAllLines(service));
                assertThat(module).contains("provides " + service.getFileName() + " with " + providers + ";");
            }
        }
    }

    @Test
    void editorFeaturesNeedNoMachineContextOrNode() {
        noClasses()
                .that()
                .resideInAPackage("pentomino.*.editor..")
                .and()
                .resideOutsideOfPackage("pentomino.web..")
                .should()
                .dependOnClassesThat(resideInAnyPackage("..nodes..", "pentomino.*.runtime", "org.graalvm.polyglot..")
                        .or(belongToAnyOf(TruffleLanguage.class)))
                .check(PRODUCT);
    }

    @Test
    void onlyTheLanguageServerKnowsItsProtocol() {
        noClasses()
                .that()
                .resideOutsideOfPackage("pentomino.launcher.lsp..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.eclipse.lsp4j..", "com.google.gson..")
                .check(PRODUCT);
    }

    @Test
    void noPackagesFormACircle() {
        slices().matching("pentomino.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void everyPackageSaysWhatItIsFor() throws IOException {
        try (Stream<Path> sources = Files.find(
                Project.ROOT,
                12,
                (file, _) -> Project.ROOT.relativize(file).toString().matches("[^/]+/src/main/java/.+/.+\\.java"))) {
            assertThat(sources.map(file -> file.resolveSibling("package-info.java"))
                            .distinct())
                    .isNotEmpty()
                    .allSatisfy(info -> assertThat(info).content().startsWith("/**"));
        }
    }

    @ParameterizedTest
    @MethodSource("languages")
    void programsReachTheHostOnlyThroughTruffle(String language) {
        noClasses()
                .that()
                .resideInAPackage(language + "..")
                .and()
                .resideOutsideOfPackage(language + ".cli..")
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
