package pentomino.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.awt.image.BufferedImage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pentomino.tests.harness.LspClient;

/** CGL through the language server. The program has a faulty line throughout. */
class CglEditingTest extends ServerFixture {
    private static final String GAME = """
            ~play
            #ship {
              .#.
              #+#
            }
            ~play {
              $x = [$x + ]
              display #ship @ ([$x], [~$x + !W]) // $x
              @A {
                goto ~over
              }
            }
            ~over {
              clear
            }
            """;

    @BeforeEach
    void openGame() {
        client.open("game.cg", GAME);
    }

    @Test
    void problemsFollowUnsavedTextAndHaveFixes() {
        assertThat(editor.problems("game.cg")).singleElement().asString().startsWith("] -> expected");
        client.replace("game.cg", "goto ~over", "goto ~ovre");
        assertThat(editor.problems("game.cg")).hasSize(2).last().asString().startsWith("~ovre -> ");
        assertThat(editor.fixed("game.cg", "~ov¦re")).isEqualTo(GAME);
    }

    @Test
    void completionAndSignatureHelp() {
        assertThat(editor.completions("game.cg", "cl¦ear"))
                .contains("clear", "while", "@START", "$x")
                .doesNotContain("!W");
        assertThat(editor.completions("game.cg", "goto ~¦")).containsExactly("~play", "~over");
        assertThat(editor.completions("game.cg", "display ¦")).containsExactly("#ship");
        assertThat(editor.completions("game.cg", "+ ¦]")).containsExactly("$x", "!W", "!H", "!FPS");
        assertThat(editor.completions("game.cg", ".#¦.")).isEmpty();
        assertThat(editor.signature("game.cg", "], ¦")).isEqualTo("display #shape @ ([x], [<y>])");
    }

    @Test
    void hoverExplainsWordsAndDrawsShapes() throws Exception {
        assertThat(editor.hover("game.cg", "!¦W")).contains("The screen's width.");
        assertThat(editor.hover("game.cg", "display #s¦")).contains("3 by 2", "· ██· \n██░░██");
        restart(LspClient.RICH_EDITOR);
        openGame();
        BufferedImage image = editor.picture("game.cg", "display #s¦");
        assertThat(image.getRGB(image.getWidth() / 2, image.getHeight() / 3)).isEqualTo(0xff000000);
        assertThat(image.getRGB(image.getWidth() / 2, image.getHeight() * 2 / 3))
                .isEqualTo(0xffffffff);
    }

    @Test
    void statesShapesAndVariablesAreFoundAndRenamed() {
        assertThat(editor.definition("game.cg", "goto ~o¦")).containsExactly("game.cg:13 ~over");
        assertThat(editor.definition("game.cg", "display #¦")).containsExactly("game.cg:2 #ship");
        assertThat(editor.references("game.cg", "~p¦lay {", false)).containsExactly("game.cg:1 ~play");
        assertThat(editor.renamed("game.cg", "~p¦lay {", "run"))
                .containsOnly(entry("game.cg", GAME.replace("play {", "run {").replace("~play", "~run")));
        assertThat(editor.renamed("game.cg", "#s¦hip", "#boat"))
                .containsOnly(entry("game.cg", GAME.replace("ship", "boat")));
        assertThat(editor.renamed("game.cg", "([$¦x", "y"))
                .containsOnly(entry("game.cg", GAME.replace("$x", "$y").replace("// $y", "// $x")));
        assertThat(editor.refusal("game.cg", "~p¦lay", "over")).contains("exists already");
        assertThat(LspDriver.each(editor.ask("documentHighlight", "game.cg", "([$¦x")))
                .hasSize(4);
        assertThat(editor.covered("game.cg", editor.ask("prepareRename", "game.cg", "goto ~o¦")))
                .isEqualTo("~over");
    }

    @Test
    void theOutlineNestsIfTheEditorCan() throws Exception {
        assertThat(editor.outline("game.cg")).isEqualTo("#ship, ~play, @A, ~over");
        restart(LspClient.RICH_EDITOR);
        openGame();
        assertThat(editor.outline("game.cg")).isEqualTo("#ship, ~play(@A), ~over");
    }
}
