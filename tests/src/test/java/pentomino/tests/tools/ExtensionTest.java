package pentomino.tests.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pentomino.tests.harness.Build;
import pentomino.tests.harness.Installed;
import pentomino.tests.harness.Project;
import pentomino.tests.harness.Sandbox;

/** Runs the VS Code extension against the real debug adapter and language server, with a script in the editor's place. */
class ExtensionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            'iv 0\nout o 0 1' | o=1
            'iv x'            | my gate.t:1:1: error:
            """)
    void theDebugConsoleShowsTheOutputOrTheErrorOnce(String program, String shown, @TempDir Path folder)
            throws Exception {
        Installed.require("node");
        Build.ensureCurrent();
        Sandbox sandbox = new Sandbox(folder).write("my gate.t", program);
        ProcessBuilder editor = sandbox.process(
                "node",
                Project.RESOURCES.resolve("vscode/editor.js").toString(),
                Project.ROOT.resolve("editors/vscode/extension.js").toString(),
                sandbox.path("my gate.t").toString());
        assertThat(sandbox.finish(editor).succeeded().out())
                .containsOnlyOnce(shown)
                .contains("\"serverInfo\":{\"name\":\"pento\"")
                .doesNotContain("too early");
    }
}
