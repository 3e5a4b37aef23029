package pentomino.tests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pentomino.tests.harness.Await;
import pentomino.tests.harness.Installed;
import pentomino.tests.harness.Sandbox;

/** Presses Tab in real shells, on a terminal of the test's own, and then Enter; a stand-in for pento logs what it gets. */
class CompletionTest {
    /** What is typed before Tab, and the arguments that come of it. */
    private static final String CASES = """
            bro                          | browse
            bri                          | bricks.cg
            br                           | br
            my                           | my game.cg
            run bricks.cg --record-      | run,bricks.cg,--record-keys
            run bricks.cg --rec          | run,bricks.cg,--record
            run do                       | run,do
            bricks.cg --hea              | bricks.cg,--headless
            bricks.cg --cgl.W            | bricks.cg,--cgl.Width=
            run --keys bri               | run,--keys,bricks.cg
            run --keys=bri               | run,--keys=bricks.cg
            run --language cg            | run,--language,cgl
            check --l                    | check,--language
            repl p                       | repl,ptml
            tuga c                       | tuga,convert
            tetromino run a.t --inp      | tetromino,run,a.t,--inputs
            tetromino run a.t --win      | tetromino,run,a.t,--window
            """;

    @ParameterizedTest
    @CsvSource({"bash, --norc", "zsh, --no-rcs", "fish, --private"})
    void tabCompletesCommandsOptionsValuesAndFiles(String shell, String option, @TempDir Path folder) throws Exception {
        Installed.require(shell, "script");
        Sandbox sandbox = new Sandbox(folder)
                .write("bricks.cg", "")
                .write("my game.cg", "")
                .write("log", "");
        sandbox.write("offers", sandbox.pento("completion", shell).succeeded().out())
                .write(".bin/pento", "#!/bin/sh\nIFS=,\necho \"$*\" >>log\n")
                .write(".local/share/fish/generated_completions/none", ""); // or fish reads all manual pages
        assertThat(sandbox.path(".bin/pento").toFile().setExecutable(true)).isTrue();

        ProcessBuilder terminal = sandbox.process("script", "-qec", shell + " " + option, "/dev/null");
        terminal.environment().keySet().removeIf(name -> name.startsWith("XDG_"));
        terminal.environment()
                .putAll(Map.of(
                        "HOME",
                        folder.toString(),
                        "TERM",
                        "dumb",
                        "PATH",
                        sandbox.path(".bin") + ":" + System.getenv("PATH")));
        Process process = terminal.start();
        List<String> expected = new ArrayList<>();
        try (Writer keys = process.outputWriter(StandardCharsets.UTF_8)) {
            keys.write("source ./offers\n");
            for (String line : CASES.lines().toList()) {
                String[] parts = line.split(" +\\| ", 2);
                expected.add(parts[1]);
                keys.append("pento " + parts[0] + "\t\n").flush();
                Await.until(
                        "pento ran",
                        () -> Files.readAllLines(sandbox.path("log")).size() == expected.size());
            }
            keys.write("exit\n");
        } finally {
            sandbox.finish(process);
        }
        assertThat(Files.readAllLines(sandbox.path("log"))).isEqualTo(expected);
    }
}
