package pentomino.tetromino;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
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
class TetrominoCheckerTest {
    @TempDir
    Path folder = Path.of("");

    @ParameterizedTest
    @CsvSource(delimiterString = " ⇒ ", quoteCharacter = '`', textBlock = """
            // a note ⇒ # a note
            iv 0 ; a post ⇒ iv 0 # a post
            iv(0) ⇒ iv 0
            iv 0; ⇒ iv 0
            il4 1, 2 ⇒ il4 1 2
            in a 0-3 0 ⇒ in a 0..3 0
            input a 0 0 ⇒ in a 0 0
            """)
    void theFirstFixCuresTheLine(String mistake, String cure) {
        Diagnostic problem = check(program(mistake)).getFirst();
        assertThat(problem.fixes()).as(problem.toString()).isNotEmpty();
        assertThat(problem.fixes().getFirst().appliedTo(problem.lineText())).isEqualTo(cure.replace('¶', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ⇒ ", quoteCharacter = '`', textBlock = """
            x = 1 ⇒ = ⇒ no variables
            REPEAT 4 ⇒ REPEAT 4 ⇒ no loops
            gate 0 0 ⇒ gate ⇒ unknown structure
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
            in a 0..1 0¶iv¶0 # a statement may span lines¶il4 first 2 0
            """)
    void whatIsMeantGetsNoWarning(String lines) {
        assertThat(check(program(lines))).isEmpty();
    }

    @Test
    void everyFaultOfEveryFileIsReportedOnce() throws IOException {
        Files.writeString(folder.resolve("part.t"), "iv 0x\npart 0 0\n");
        assertThat(check("part 0 0\no\n5..6 7\npart 4 0\nprat 0 0\niv 1,\n"))
                .extracting(problem -> problem.file() + ":" + problem.line())
                .containsExactly("a.t:2", "a.t:3", "a.t:5", "a.t:6", "part.t:1", "part.t:2");
    }

    private static String program(String lines) {
        return lines.replace('¶', '\n');
    }

    private List<Diagnostic> check(String text) {
        return new TetrominoChecker()
                .check(ProgramSource.of(TetrominoLanguage.ID, "a.t", text, new HostEntry(folder, "")));
    }
}
