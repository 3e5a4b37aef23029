package pentomino.tests.bench;

import java.io.IOException;
import pentomino.tests.web.WebBuild;

/** The example games as exported pages. A script drives the browser, and prints the rows. */
final class WebBenchmarks {
    private WebBenchmarks() {}

    static void run(int runs) throws IOException, InterruptedException {
        WebBuild.ensureCurrent();
        WebBuild.installDriver();
        new Table("Exported pages", "game", "first picture (goal 1 s)", "times real time (goal 20)");
        Process script = new ProcessBuilder(
                        "node", WebBuild.SCRIPTS.resolve("benchmark.js").toString(), "" + runs)
                .inheritIO()
                .start();
        Stopwatch.require(script.waitFor() == 0, "a page did not run");
    }
}
