package pentomino.tetriscript;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pentomino.support.check.ProgramSource;
import pentomino.support.cli.HostEntry;
import pentomino.support.errors.Diagnostic;

/** In the tables, ¶ is a line end. */
class TetriScriptCheckerTest {
    @TempDir
    Path folder = Path.of("");

    @ParameterizedTest
    @CsvSource(delimiterString = " ⇒ ", quoteCharacter = '`', textBlock = """
            `# a note` ⇒ ; a note
            R G Y // add ⇒ R G Y ; add
            REM a note ⇒ ; a note
            INC ⇒ R G Y
            ptr+ ; right ⇒ R O G ; right
            R G Y x5 ⇒ R G Y ; x5
            RGY ⇒ R G Y
            C, I, 1, 0 ⇒ C I 1 0
            cyan I 1 0 ⇒ C I 1 0
            C J 1 0 ⇒ B J 1 0
            """)
    void theFirstFixCuresTheLine(String mistake, String cure) {
        Diagnostic problem = check(program(mistake)).getFirst();
        assertThat(problem.fixes()).as(problem.toString()).isNotEmpty();
        assertThat(problem.fixes().getFirst().appliedTo(problem.lineText())).isEqualTo(cure.replace('¶', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ⇒ ", quoteCharacter = '`', textBlock = """
            x = 1 ⇒ x ⇒ tape
            REPEAT 4 ⇒ REPEAT ⇒ G B R
            C I 90 0 ⇒ 90 ⇒ quarter turns
            R G Y¶G B R¶R G C ⇒ G B R ⇒ never closed
            R R R ⇒ R R R ⇒ R G Y (INC)
            REM a note¶Y O 0 0 ⇒ REM ⇒ comment
            """)
    void aMistakeIsOneProblemWithItsPlaceAndAdvice(String mistake, String place, String advice) {
        assertThat(check(program(mistake))).singleElement().satisfies(problem -> {
            assertThat(problem.lineText().substring(problem.offset(), problem.endOffset()))
                    .isEqualTo(place);
            assertThat(problem.message()).contains(advice);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ⇒ ", quoteCharacter = '`', textBlock = """
            R G Y ; x65 // no comment of C's¶O G B
            """)
    void whatIsMeantGetsNoWarning(String lines) {
        assertThat(check(program(lines))).isEmpty();
    }

    @Test
    void everyUnmatchedLoopAndEveryRowThatIsNoOpcodeIsReported() {
        assertThat(check("B R G\nG B R\nG B R\n")).extracting(Diagnostic::line).containsExactly(1, 2, 3);
        assertThat(check("R R R\nR G Y\nB B B\n")).extracting(Diagnostic::line).containsExactly(1, 3);
    }

    private static String program(String lines) {
        return lines.replace('¶', '\n');
    }

    private List<Diagnostic> check(String text) {
        return new TetriScriptChecker()
                .check(ProgramSource.of(TetriScriptLanguage.ID, "a.tsc", text, new HostEntry(folder, "")));
    }
}
