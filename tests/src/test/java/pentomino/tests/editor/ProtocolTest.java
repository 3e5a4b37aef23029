package pentomino.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the language server does whatever the language. */
class ProtocolTest extends ServerFixture {
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void columnsAreUtf16Units(String lineEnd) {
        String text = "VAR s,1" + lineEnd + "IF.GOTO \"😀é\",s,nowhere" + lineEnd;
        client.open("my [1] é.ptm", text);
        assertThat(editor.problems("my [1] é.ptm")).singleElement().asString().startsWith("nowhere -> ");
        assertThat(client.problems("my [1] é.ptm").toString()).contains("\"start\":{\"line\":1,\"character\":16}");
        client.replace("my [1] é.ptm", "nowhere", "lost");
        assertThat(editor.problems("my [1] é.ptm")).singleElement().asString().startsWith("lost -> ");
    }

    @Test
    void aNewTabHasTheLanguageThatTheEditorNames() {
        client.open("untitled:Untitled-1", "tuga", "GOTO END\n");
        assertThat(editor.problems("untitled:Untitled-1"))
                .singleElement()
                .asString()
                .startsWith("END -> ");
    }

    @Test
    void aFileOfAnotherLanguageGetsNoAnswers() {
        client.open("notes.md", "markdown", "GOTO END\n");
        assertThat(editor.hover("notes.md", "G¦")).isEmpty();
    }

    @Test
    void aSignOpensCompletionOnlyWhereItStartsAName() {
        client.open("a.tuga", "FORWARD ~");
        client.open("a.cg", "~a\n~a {\ngoto ~\n}\n");
        for (String name : List.of("a.tuga", "a.cg")) {
            Map<String, Object> params = client.at(name, " ~¦");
            params.put("context", Map.of("triggerKind", 2, "triggerCharacter", "~"));
            assertThat(LspDriver.each(client.request("textDocument/completion", params)))
                    .hasSize(name.equals("a.cg") ? 1 : 0);
        }
    }

    @Test
    void noProgramRuns() {
        client.open("a.ptm", "CSAVE \"saved.txt\",\"x\"\nagain:\nGOTO again\n");
        assertThat(editor.problems("a.ptm")).isEmpty();
        assertThat(disk.path("saved.txt")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{not json",
                "[1, 2]",
                "{}",
                "{\"jsonrpc\":\"2.0\",\"method\":\"no/such\"}",
                "{\"jsonrpc\":\"2.0\",\"method\":\"textDocument/didOpen\",\"params\":{}}",
                "{\"jsonrpc\":\"2.0\",\"id\":\"x\",\"method\":\"textDocument/hover\",\"params\":{\"position\":\"here\"}}"
            })
    void aMalformedMessageIsLoggedAndTheServerGoesOn(String body) {
        client.sendJson(body);
        assertLoggedAndAlive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Content-Length: many\r\n\r\n{}", "Length: 2\r\n\r\n{}"})
    void soIsAMalformedHeader(String message) {
        client.sendRaw(message);
        assertLoggedAndAlive();
    }

    @Test
    void soIsAFaultWhileAnswering() {
        client.open("b.ptm", "NOP");
        assertThat(client.response("textDocument/hover", client.about("b.ptm"))
                        .getAsJsonObject("error")
                        .get("code")
                        .getAsInt())
                .isEqualTo(-32603);
        assertLoggedAndAlive();
    }

    @Test
    void aWrongCallOrAnEndWithoutShutdownFails() {
        assertThat(disk.pento("lsp").status()).isEqualTo(1);
        assertThat(disk.pento("lsp", "a.ptm").err()).contains("takes no file");
        assertThat(disk.pento("lsp", "--cgl.Depth=1").err()).contains("unknown option --cgl.Depth");
    }

    private void assertLoggedAndAlive() {
        client.open("a.ptm", "VSYNC");
        assertThat(editor.hover("a.ptm", "V¦")).contains("VSYNC");
        assertThat(editor.takeLog()).isNotEmpty();
    }
}
