package pentomino.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pentomino.tests.harness.LspClient;

/** TetrominoScript's structures through the language server. The program has a faulty line throughout. */
class TetrominoEditingTest extends ServerFixture {
    private static final String MAIN = "in a 0..1 0\niv 0,5\ntd 4  gate 10 0\ngate second 20 0\nout o 0 9\n";
    private static final String GATE = "in i 0 0\niv 0\nout q 0 5\n";

    @BeforeEach
    void openMain() {
        disk.write("main.t", MAIN).write("gate.t", GATE);
        client.open("main.t", MAIN);
    }

    @Test
    void problemsFollowUnsavedTextAndHaveFixes() {
        assertThat(editor.problems("main.t")).anyMatch(problem -> problem.startsWith("0,5 -> "));
        client.replace("main.t", "gate second", "gaet second");
        assertThat(editor.problems("main.t")).anyMatch(problem -> problem.startsWith("gaet -> "));
        assertThat(editor.fixed("main.t", "ga¦et")).isEqualTo(MAIN);
    }

    @Test
    void completionAndSignatureHelp() {
        assertThat(editor.completions("main.t", "4  g¦"))
                .contains("gate", "td", "out")
                .doesNotContain("main");
        assertThat(editor.completions("main.t", "in ¦a")).isEmpty();
        assertThat(editor.signature("main.t", "td ¦4")).isEqualTo("td <x> [y x ...]");
        assertThat(editor.signature("main.t", "0..1 ¦")).isEqualTo("in name x <y> ...");
        assertThat(editor.signature("main.t", "second 20 ¦")).isEqualTo("gate x <y>");
    }

    @Test
    void hoverDrawsPiecesAndListsAStructuresNodes() {
        assertThat(editor.hover("main.t", "t¦d")).contains("Drops the T piece", "██████\n· ██· ");
        assertThat(editor.hover("main.t", "g¦ate")).contains("in i 0 0\nout q 0 5");
    }

    @Test
    void aStructureIsItsFile() throws Exception {
        disk.write("other.t", "gate 0 0\n").write("apart/gate.t", GATE).write("apart/user.t", "gate 0 0\n");
        assertThat(editor.definition("main.t", "g¦ate")).containsExactly("gate.t:1");
        assertThat(editor.references("main.t", "g¦ate", true))
                .containsExactly("main.t:3 gate", "main.t:4 gate", "other.t:1 gate");
        assertThat(editor.refusal("main.t", "g¦ate", "door")).contains("cannot rename files");
        restart(LspClient.RICH_EDITOR);
        openMain();
        assertThat(editor.renamed("main.t", "g¦ate", "door"))
                .containsOnly(
                        entry("main.t", MAIN.replace("gate", "door")),
                        entry("other.t", "door 0 0\n"),
                        entry("gate.t", "door.t"));
        assertThat(editor.refusal("main.t", "g¦ate", "other")).contains("exists already");
        assertThat(editor.refusal("main.t", "g¦ate", "td")).contains("cannot be the name");
    }

    @Test
    void theSearchPathComesFromTheCommandLine() throws Exception {
        disk.write("parts/deep/wheel.t", GATE);
        restart(LspClient.PLAIN_EDITOR, "--path", "parts");
        client.open("car.t", "wheel 0 0\n");
        assertThat(editor.definition("car.t", "w¦")).containsExactly("parts/deep/wheel.t:1");
    }

    @Test
    void theOutlineIsTheNodesAndTheStructures() {
        assertThat(editor.outline("main.t")).isEqualTo("in a, gate, gate, out o");
    }
}
