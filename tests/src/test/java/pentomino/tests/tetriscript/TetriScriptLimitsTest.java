package pentomino.tests.tetriscript;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

class TetriScriptLimitsTest {
    private static final int FARTHEST = 1 << 24;

    private Sandbox sandbox;

    @BeforeEach
    void makeSandbox(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
    }

    @Test
    void twoHundredThousandNestedLoopsRunAndTurn() {
        String nest = "+++[>+" + "[".repeat(200_000) + "->++<" + "]".repeat(200_000) + "<-]>>.";

        assertThat(sandbox.write("p.b", nest).pento("run", "p.b").succeeded().out())
                .isEqualTo("\u0006");
    }

    @Test
    void aLoopMayHaveAVeryLongBody() {
        String wide = "+++[" + ">+".repeat(100_000) + "." + "<".repeat(100_000) + "-]";

        assertThat(sandbox.write("p.b", wide).pento("run", "p.b").succeeded().out())
                .isEqualTo("\u0001\u0002\u0003");
    }

    @ParameterizedTest
    @CsvSource({"+[[-]>+], 6, 1", "+[-<<<+], 4, -1", "+[[->+<]>], 5, 1"})
    void aRunawayPointerFailsAtItsMove(String program, int column, int direction) throws IOException {
        Result result = sandbox.write("p.b", program).pento("run", "p.b", "--dump-state", "state.json");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err())
                .startsWith("p.b:1:" + column + ": error: the pointer ran off the tape")
                .contains("16777216 cells")
                .doesNotContain("called from");
        assertThat(sandbox.json("state.json")).containsEntry("pointer", direction * FARTHEST);
    }

    @Test
    void tooManyInstructionsAreAnError() {
        Result result = sandbox.write("p.tsc", "G B R ; x1000000\n".repeat(9)).pento("run", "p.tsc");

        assertThat(result.err()).startsWith("p.tsc:9:1: error: the program is too long");
    }

    @Test
    void tooLargeAFieldIsAnError() {
        Result result =
                sandbox.write("p.tsc", "C I 0 0\n".repeat(170_000)).pento("run", "p.tsc", "--tetriscript.Width=1000");

        assertThat(result.err()).contains("error: the field is too large");
    }

    /** Cells 2 and 3 only ever differ in the middle of the inner loop's body, where no run may stop. */
    @Test
    void aTimeoutLeavesAStateThatTheRowsPassThrough() throws IOException {
        Result result = sandbox.write("p.b", "+[>+[>+>+<<]<]+++")
                .pento("run", "p.b", "--timeout", "2", "--dump-state", "state.json");

        assertThat(result.status()).isEqualTo(124);
        Map<String, Object> state = sandbox.json("state.json");
        assertThat(state)
                .containsEntry("pointer", 1)
                .containsEntry("frames", 11)
                .containsEntry("rows_cleared", 12);
        assertThat(state.get("tape").toString()).matches("\\[\\[0, 1], \\[1, 1](, \\[2, (\\d+)], \\[3, \\2])?]");
    }
}
