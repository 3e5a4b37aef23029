package pentomino.tests.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pentomino.tests.harness.Installed;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

/** Runs each of {@code src/test/js/*.test.js}, which drive the pages in a real browser. */
class BrowserTest {
    @BeforeAll
    static void install() {
        Installed.require("node", "npm", "chromium");
        WebBuild.ensureCurrent();
        WebBuild.installDriver();
    }

    static Stream<String> scripts() {
        return Stream.of(WebBuild.SCRIPTS.toFile().list())
                .filter(name -> name.endsWith(".test.js"))
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("scripts")
    void passes(String script, @TempDir Path folder) throws Exception {
        Sandbox sandbox = new Sandbox(folder);
        Result result = sandbox.finish(sandbox.process(
                "node", "--test-reporter=spec", WebBuild.SCRIPTS.resolve(script).toString()));
        assertThat(result.status()).as(result.out() + result.err()).isZero();
    }
}
