package pentomino.tests.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pentomino.tests.harness.Desktop;
import pentomino.tests.harness.Project;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

/** Builds examples/embedding as its user would: outside the checkout, against the installed jars. */
class EmbeddingExampleTest {
    @Test
    void itBuildsAndRunsHeadlessInAWindowAndAsAModule(@TempDir Path folder) throws Exception {
        Sandbox sandbox = new Sandbox(folder);
        sandbox.finish(sandbox.process(Project.ROOT.resolve("build").toString(), "install"))
                .succeeded();
        Project.copyFolder(Project.EXAMPLES.resolve("embedding"), folder);
        List<String> expected = List.of(
                "HAL shifted is IBM",
                "after 5 frames the dot is at 6, in colour 212121",
                "Division by zero at line 4, in divide",
                "an endless loop hit the statement limit",
                "squares from four contexts: [1, 4, 9, 16]");
        Result headless = sandbox.finish(maven(sandbox, "compile", "exec:exec")).succeeded();
        assertThat(headless.out()).containsSubsequence(expected);
        assertThat(headless.err()).doesNotContain("[engine] WARNING");

        sandbox.finish(maven(sandbox, "-Pfat-jar", "package")).succeeded();
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Result fat =
                sandbox.finish(sandbox.process(java, "-jar", "target/tour.jar")).succeeded();
        assertThat(fat.out()).containsSubsequence(expected);

        assertThat(playInAWindow(sandbox, maven(sandbox, "exec:exec", "-Dmode=window"))
                        .out())
                .containsSubsequence(expected);

        sandbox.write("src/main/java/module-info.java", "module tour { requires pentomino.support; }");
        sandbox.finish(maven(sandbox, "compile", "dependency:build-classpath", "-Dmdep.outputFile=jars.txt"))
                .succeeded();
        Result modular = playInAWindow(sandbox, asModule(sandbox, java, Files.readString(folder.resolve("jars.txt"))));
        assertThat(modular.out()).containsSubsequence(expected);
        assertThat(modular.err()).doesNotContain("[engine] WARNING");
    }

    private static Result playInAWindow(Sandbox sandbox, ProcessBuilder tour) throws Exception {
        try (Desktop desktop = new Desktop(sandbox)) {
            desktop.open("Retro Console", tour);
            desktop.press("Right");
            desktop.awaitPixel(66 + 14 * 2 + 7, 62, 0x212121);
            return desktop.closeWindow().succeeded();
        }
    }

    /** Only libGDX and what it brings stay on the class path. */
    private static ProcessBuilder asModule(Sandbox sandbox, String java, String jars) {
        Map<Boolean, String> paths = Stream.of(jars.split(File.pathSeparator))
                .collect(Collectors.partitioningBy(
                        jar -> jar.matches(".*/(com/badlogicgames|org/lwjgl|org/jcraft)/.*"),
                        Collectors.joining(File.pathSeparator)));
        return sandbox.process(
                java,
                "-XX:+UnlockExperimentalVMOptions",
                "-XX:+EnableJVMCI",
                "--upgrade-module-path=target/graal/compiler.jar",
                "--module-path=target/classes" + File.pathSeparator + paths.get(false),
                "--class-path=" + paths.get(true),
                "--module=tour/pentomino.example.Tour",
                "window");
    }

    private static ProcessBuilder maven(Sandbox sandbox, String... goals) {
        ProcessBuilder maven =
                sandbox.process(Stream.concat(Stream.of("mvn", "--batch-mode", "--quiet"), Stream.of(goals))
                        .toArray(String[]::new));
        maven.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return maven;
    }
}
