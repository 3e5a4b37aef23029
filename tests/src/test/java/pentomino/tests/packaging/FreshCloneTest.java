package pentomino.tests.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pentomino.tests.harness.Project;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

/** The README's two commands, in a fresh clone of the last commit. */
class FreshCloneTest {
    private static final Pattern COMMAND = Pattern.compile("^ {4}(\\./[^#]+?) *#", Pattern.MULTILINE);

    @Test
    void theReadmesCommandsWorkEvenWhenTwoBuildsStartAtOnce(@TempDir Path folder) throws Exception {
        Assumptions.assumeTrue(Files.exists(Project.ROOT.resolve(".git")), "this is no git checkout");
        Sandbox outside = new Sandbox(folder);
        outside.finish(outside.process(
                        "git", "clone", "--quiet", Project.ROOT.toUri().toString(), "my clone"))
                .succeeded();
        Sandbox clone = new Sandbox(folder.resolve("my clone"));
        List<String> commands = COMMAND.matcher(Files.readString(clone.path("README.md")))
                .results()
                .map(found -> found.group(1))
                .toList();

        Process rival = fresh(outside.process("my clone/pento", "--version")).start();
        Result first =
                clone.finish(typed(clone, commands, "./pento run examples", "")).succeeded();
        Result version = outside.finish(rival).succeeded();
        assertThat(version.out()).matches("pento [0-9.]+\nTruffle .*Graal compiler on.*\n");
        assertThat(first.out()).doesNotContain("build", "INFO");
        assertThat(first.err()).contains("saved the last frame").doesNotContain("WARNING");
        assertThat(first.err() + version.err()).containsOnlyOnce("pento: building");

        clone.finish(typed(clone, commands, "./pento new", "")).succeeded();
        assertThat(clone.path("my-game/main.ptm")).isNotEmptyFile();

        // One language only: the whole of verify is what runs this test.
        String part = " --projects cgl-lang --also-make -Dtest=CglCheckerTest -Dsurefire.failIfNoSpecifiedTests=false";
        assertThat(clone.finish(typed(clone, commands, "./build verify", part)).out())
                .contains("CglCheckerTest", "BUILD SUCCESS");
    }

    @Test
    void withoutAJdkItSaysHowToGetOne(@TempDir Path folder) throws Exception {
        Sandbox sandbox = new Sandbox(folder);
        ProcessBuilder build = sandbox.process(Project.ROOT.resolve("build").toString(), "format");
        build.environment().put("PENTO_JDK", folder.toString());
        Result result = sandbox.finish(build);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("needs a JDK 25", "Install");
    }

    /** The README's command that starts so, with more arguments. */
    private static ProcessBuilder typed(Sandbox clone, List<String> commands, String start, String more) {
        String command = commands.stream()
                .filter(line -> line.startsWith(start))
                .findFirst()
                .orElseThrow();
        return fresh(clone.process("sh", "-c", command + more));
    }

    private static ProcessBuilder fresh(ProcessBuilder builder) {
        builder.environment().keySet().removeAll(List.of("PENTO_AOT", "MAVEN_PROJECTBASEDIR", "MAVEN_CMD_LINE_ARGS"));
        return builder;
    }
}
