package pentomino.tests.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import pentomino.tests.harness.Sandbox;

/** The CPU sampler's three outputs, on a run that crosses from JavaScript through CGL into PTML. */
class ProfilerTest {
    private Sandbox sandbox;

    @BeforeEach
    void writePrograms(@TempDir Path folder) {
        sandbox = new Sandbox(folder)
                .write("lib.ptm", "EXIT\ngrind:\nFOR i,0,300000\nMUL x,i,i\nNEXT\nRET\n")
                .write("game.cg", "~play\n~play {\n  $x = call:work\n}\n")
                .write("main.js", """
                        const lib = pento.load("lib.ptm");
                        Polyglot.export("work", function work() { lib.call("grind"); return 1; });
                        const end = Date.now() + 1500;
                        pento.onFrame(() => Date.now() > end && pento.stop());
                        pento.load("game.cg").run();
                        """);
    }

    @Test
    void theCallTreeCrossesLanguages() {
        String tree = sandbox.pento("run", "main.js", "--headless", "--cpusampler=calltree")
                .succeeded()
                .out();
        assertThat(tree)
                .containsPattern(
                        "(?s)\n :program .*main.js~1.*\n  ~play .*game.cg~2.*\n   work .*\n    grind .*lib.ptm~[23]");
    }

    @Test
    void theFlameGraphIsWrittenWhereAsked() throws IOException {
        sandbox.pento(
                        "run",
                        "main.js",
                        "--headless",
                        "--cpusampler=flamegraph",
                        "--cpusampler.OutputFile=" + sandbox.path("flame.svg"))
                .succeeded();
        assertThat(Files.readString(sandbox.path("flame.svg"))).contains("<svg", "grind", "~play");
    }

    @Test
    void aLabelStaysTextInTheFlameGraph() throws Exception {
        String label = "x]]><b>";
        sandbox.write(
                "odd.tuga",
                "LABEL A\nGOSUB " + label + "\nGOTO A\nLABEL " + label + "\nSTO {N,99999\nLABEL B\nDJNZ {N,B\nRET\n");
        sandbox.pento(
                "run",
                "odd.tuga",
                "--headless",
                "--timeout",
                "2",
                "--cpusampler=flamegraph",
                "--cpusampler.OutputFile=" + sandbox.path("flame.svg"));
        assertTheNameIsText();
    }

    @Test
    void aJavaScriptFunctionsNameStaysTextToo() throws Exception {
        sandbox.write("odd.js", """
                const odd = { "x]]><b>"() { for (const start = Date.now(); Date.now() - start < 500; ); } };
                Object.values(odd)[0]();
                """);
        sandbox.pento("odd.js", "--cpusampler=flamegraph", "--cpusampler.OutputFile=" + sandbox.path("flame.svg"))
                .succeeded();
        assertTheNameIsText();
    }

    private void assertTheNameIsText() throws Exception {
        DocumentBuilderFactory parsers = DocumentBuilderFactory.newInstance();
        parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        Document graph =
                parsers.newDocumentBuilder().parse(sandbox.path("flame.svg").toFile());
        assertThat(graph.getDocumentElement().getTextContent()).contains("<b>");
        assertThat(graph.getElementsByTagName("b").getLength()).isZero();
    }
}
