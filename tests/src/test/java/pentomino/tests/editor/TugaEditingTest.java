package pentomino.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.awt.image.BufferedImage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pentomino.tests.harness.LspClient;

/** Tuga through the language server. The program has a faulty line throughout. */
class TugaEditingTest extends ServerFixture {
    private static final String MAIN = """
            STO {N,36
            QUUX 5
            DEFPAL {0,31744
            DEFSPRITE "3,2,FF0000FF
            LABEL LOOP
            𝑒 round(N1,2)→L1(1
            SPRITE 3
            PROG EDGE
            DJNZ {N,LOOP}
            """;
    private static final String EDGE = "LABEL LOOP\nFORWARD N\nRET\n";

    @BeforeEach
    void openMain() {
        disk.write("main.tuga", MAIN).write("EDGE.tuga", EDGE);
        client.open("main.tuga", MAIN);
    }

    @Test
    void problemsFollowUnsavedTextAndHaveFixes() {
        assertThat(editor.problems("main.tuga")).singleElement().asString().contains("unknown command QUUX");
        client.replace("main.tuga", "N,LOOP", "N,LOPO");
        assertThat(editor.problems("main.tuga")).hasSize(2).last().asString().startsWith("LOPO -> ");
        assertThat(editor.fixed("main.tuga", "LO¦PO")).isEqualTo(MAIN);
    }

    @Test
    void aCalledProgramMayReadWhatItsCallerSets() {
        client.open("EDGE.tuga", EDGE);
        assertThat(editor.problems("EDGE.tuga")).isEmpty();
    }

    @Test
    void completionAndSignatureHelp() {
        assertThat(editor.completions("main.tuga", "QU¦")).contains("FORWARD").doesNotContain("abs(");
        assertThat(editor.completions("main.tuga", "{N,L¦")).containsExactly("LOOP");
        assertThat(editor.completions("main.tuga", "\nSPRITE ¦"))
                .contains("N", "L₁", "sqrt(")
                .doesNotContain("LOOP");
        assertThat(editor.signature("main.tuga", "STO {N,¦")).isEqualTo("STO {variable,<value>");
        assertThat(editor.signature("main.tuga", "N1,¦")).isEqualTo("round(x[,<n>])");
        assertThat(editor.signature("main.tuga", "\"3,¦")).isEqualTo("DEFSPRITE \"number,<width>,HEX");
    }

    @Test
    void hoverExplainsShorthandsAndFunctionsAndDrawsSprites() {
        assertThat(editor.hover("main.tuga", "¦𝑒")).contains("EVAL statements", "Evaluates BASIC");
        assertThat(editor.hover("main.tuga", "ro¦und")).contains("Rounds to n decimals");
        assertThat(editor.hover("main.tuga", "\nSPRITE ¦3")).contains("Sprite 3, 2 by 2", "██· \n· ██");
    }

    @Test
    void aSpriteHasTheProgramsColours() throws Exception {
        restart(LspClient.RICH_EDITOR);
        client.open("dot.tuga", "DEFPAL {0,31744\nDEFSPRITE \"0,1,01\n");
        BufferedImage image = editor.picture("dot.tuga", "1,0¦1");
        assertThat(image.getRGB(image.getWidth() / 2, image.getHeight() / 2)).isEqualTo(0xffff0000);
    }

    @Test
    void filesShareVariablesButNotLabels() {
        assertThat(editor.definition("main.tuga", "PROG E¦")).containsExactly("EDGE.tuga:1");
        assertThat(editor.references("main.tuga", "{N,L¦", true))
                .containsExactly("main.tuga:5 LOOP", "main.tuga:9 LOOP");
        assertThat(editor.renamed("main.tuga", "{N,L¦", "TOP"))
                .containsOnly(entry("main.tuga", MAIN.replace("LOOP", "TOP")));
        client.open("EDGE.tuga", EDGE);
        assertThat(editor.definition("EDGE.tuga", "D ¦N")).containsExactly("main.tuga:1 N");
        assertThat(editor.renamed("EDGE.tuga", "D ¦N", "K"))
                .containsOnly(
                        entry("EDGE.tuga", EDGE.replace(" N", " K")),
                        entry("main.tuga", MAIN.replace("{N", "{K").replace("(N", "(K")));
    }

    @Test
    void renameReachesAnUnfinishedLine() {
        client.open("draft.tuga", "ZERO A\nFORWARD 2A+\n");
        assertThat(editor.renamed("draft.tuga", "O ¦A", "B"))
                .containsOnly(entry("draft.tuga", "ZERO B\nFORWARD 2B+\n"));
    }

    @Test
    void renameRefusesWhatWouldChangeTheProgram() {
        assertThat(editor.refusal("main.tuga", "{¦N", "SIZE")).contains("cannot be the name");
        assertThat(editor.refusal("main.tuga", "{¦N", "Str1")).contains("one capital letter");
        assertThat(editor.refusal("main.tuga", "{¦N", "L"))
                .as("N1 would become the list L1")
                .contains("cannot be the name");
        client.open("jump.tuga", "GOTO +10A\nLABEL 20\n");
        assertThat(editor.refusal("jump.tuga", "2¦0", "END")).contains("computes labels");
    }

    @Test
    void outlineAndSwatches() {
        assertThat(editor.outline("main.tuga")).isEqualTo("LOOP");
        assertThat(editor.swatches("main.tuga")).containsExactly("0 000000", "31744 ff0000");
    }
}
