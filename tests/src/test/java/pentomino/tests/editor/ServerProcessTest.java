package pentomino.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pentomino.tests.harness.LspClient;
import pentomino.tests.harness.Sandbox;

/** The language server as the process that an editor starts. */
class ServerProcessTest {
    @Test
    void theServerLoadsNoWindowOrContextAndARunLoadsNoServer(@TempDir Path folder) throws Exception {
        Sandbox sandbox = new Sandbox(folder).write("a.ptm", "EXIT\n");
        Process server = logging(sandbox.script("lsp"), "lsp.log")
                .redirectOutput(ProcessBuilder.Redirect.PIPE)
                .start();
        try {
            LspClient client = new LspClient(server.getInputStream(), server.getOutputStream(), folder);
            client.initialize(LspClient.RICH_EDITOR);
            client.open("a.ptm", "PUTC 65\nGOTO nowhere\n");
            assertThat(client.problems("a.ptm").toString()).contains("nowhere");
            assertThat(client.request("textDocument/hover", client.at("a.ptm", "6¦5"))
                            .toString())
                    .contains("data:image/png");
            client.exit();
            assertThat(sandbox.finish(server).succeeded().err()).isEmpty();
        } finally {
            server.destroyForcibly();
        }
        sandbox.finish(logging(sandbox.script("run", "a.ptm", "--headless"), "run.log"))
                .succeeded();

        assertThat(loaded(sandbox.path("lsp.log")))
                .containsExactly("org.eclipse.lsp4j.", "com.google.gson.", "pentomino.launcher.lsp.", ".editor.");
        assertThat(loaded(sandbox.path("run.log")))
                .contains("PtmlCompiler")
                .isSubsetOf("PtmlCompiler", "pentomino.window.");
    }

    private static List<String> loaded(Path log) throws IOException {
        String classes = Files.readString(log).replaceAll(" source: .*", "");
        return Stream.of(
                        "org.eclipse.lsp4j.",
                        "com.google.gson.",
                        "pentomino.launcher.lsp.",
                        ".editor.",
                        "PtmlCompiler",
                        "pentomino.window.",
                        "com.badlogic.")
                .filter(classes::contains)
                .toList();
    }

    /** The start-up cache would load all that it holds, used or not. */
    private static ProcessBuilder logging(ProcessBuilder pento, String file) {
        pento.environment().put("PENTO_JAVA_OPTS", "-XX:AOTMode=off -Xlog:class+load:file=" + file);
        return pento;
    }
}
