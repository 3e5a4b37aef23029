package pentomino.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pentomino.tests.harness.LspClient;

/** TetriScript through the language server. */
class TetriScriptEditingTest extends ServerFixture {
    private static final String ROWS = "R G Y ; one\nG B R\nG B R\nB R G\nB R G\nR G Q\n";
    private static final String DROPS = "P T 2 0\nC I 0 99\n";

    @Test
    void problemsFollowUnsavedText() {
        client.open("rows.tsc", ROWS);
        assertThat(editor.problems("rows.tsc")).singleElement().asString().startsWith("Q -> expected a colour");
        client.replace("rows.tsc", "Q", "C");
        assertThat(editor.problems("rows.tsc")).isEmpty();
    }

    @Test
    void theCommandLineSetsTheLanguagesOptions() throws Exception {
        client.open("drops.tsc", DROPS);
        assertThat(editor.problems("drops.tsc")).anyMatch(problem -> problem.contains("off the field"));
        restart(LspClient.PLAIN_EDITOR, "--tetriscript.Width=100");
        client.open("drops.tsc", DROPS);
        assertThat(editor.problems("drops.tsc")).noneMatch(problem -> problem.contains("off the field"));
    }

    @Test
    void completionAndSignatureHelpKeepToTheFilesForm() {
        client.open("rows.tsc", ROWS + "in");
        client.open("drops.tsc", DROPS);
        assertThat(editor.completed("rows.tsc", "in¦", "INC")).isEqualTo(ROWS + "R G Y");
        assertThat(editor.completions("drops.tsc", "99\n¦"))
                .contains("C I", "P T")
                .doesNotContain("INC");
        assertThat(editor.signature("rows.tsc", "G ¦B")).isEqualTo("FIRST <SECOND> THIRD");
        assertThat(editor.signature("drops.tsc", "P T ¦")).isEqualTo("COLOUR SHAPE <ROTATION> COLUMN");
    }

    @Test
    void hoverExplainsRowsAndBrainfuckAndDrawsPieces() {
        client.open("rows.tsc", ROWS);
        client.open("drops.tsc", DROPS);
        client.open("a.bf", "+.");
        assertThat(editor.hover("rows.tsc", "R ¦G Y")).contains("INC", "Adds 1");
        assertThat(editor.hover("a.bf", "¦.")).contains("OUT", "Writes the cell");
        assertThat(editor.hover("drops.tsc", "P ¦T")).contains("purple T", "██████\n· ██· ");
    }

    @Test
    void theOutlineIsTheLoops() throws Exception {
        restart(LspClient.RICH_EDITOR);
        client.open("rows.tsc", ROWS);
        assertThat(editor.outline("rows.tsc")).isEqualTo("loop at line 2(loop at line 3)");
    }
}
