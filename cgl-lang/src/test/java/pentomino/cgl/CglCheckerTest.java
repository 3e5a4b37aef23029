package pentomino.cgl;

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
class CglCheckerTest {
    @TempDir
    Path folder = Path.of("");

    @ParameterizedTest
    @CsvSource(delimiterString = " ⇒ ", quoteCharacter = '`', textBlock = """
            x = 1 ⇒ $x = [1]
            x = [1] ⇒ $x = [1]
            $x = $x + 1 ⇒ $x = [$x + 1]
            LET y = 2 ⇒ $y = [2]
            5->N ⇒ $N = [5]
            $x++ ⇒ $x = [$x + 1]
            $x -= [2] ⇒ $x = [$x - 2]
            $x *= $x + 1 ⇒ $x = [$x * ($x + 1)]
            $x = [x + 1] ⇒ $x = [$x + 1]
            $x = [1]; ⇒ $x = [1]
            $x = [true] ⇒ $x = [1]
            $x = [$x == 2] ⇒ $x = [$x = 2]
            $x = [$x != 2] ⇒ $x = [$x ~= 2]
            $x = [$x && 2] ⇒ $x = [$x & 2]
            $x = [$x or 2] ⇒ $x = [$x | 2]
            $x = [!$x] ⇒ $x = [~$x]
            $x = [$scroe] ⇒ $x = [$score]
            $x = [1] # one ⇒ $x = [1] // one
            `# a note` ⇒ // a note
            if ($x > 1) {¶clear¶} ⇒ if [$x > 1] {
            while $x < 9 {¶clear¶} ⇒ while [$x < 9] {
            if [$x]¶clear¶} ⇒ if [$x] {
            if [$x] {¶clear¶} ELSE {¶clear¶} ⇒ } else {
            if [$x] {¶clear¶} elif [1] {¶clear¶} ⇒ } else if [1] {
            goto a ⇒ goto ~a
            display #dot @ (1, 2) ⇒ display #dot @ ([1], [2])
            display #dto @ ([1], [2]) ⇒ display #dot @ ([1], [2])
            @UP {¶clear¶} ⇒ @Y {
            """)
    void theFirstFixCuresTheLine(String mistake, String cure) {
        Diagnostic problem = check(program(mistake)).getFirst();
        assertThat(problem.fixes()).as(problem.toString()).isNotEmpty();
        assertThat(problem.fixes().getFirst().appliedTo(problem.lineText())).isEqualTo(cure.replace('¶', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ⇒ ", quoteCharacter = '`', textBlock = """
            $x = [$lives] ⇒ $lives ⇒ // set outside: $lives
            $x = [1 % 0] ⇒ % ⇒ zero
            $x = [1.5] ⇒ . ⇒ whole
            REPEAT 4 {¶clear¶} ⇒ REPEAT ⇒ while
            MOVE 10,20 ⇒ MOVE ⇒ display
            if [$x] { clear } ⇒ clear ⇒ line of their own
            if [$x]¶{¶clear¶} ⇒ `` ⇒ end this line with {
            if [$x ==] {¶$y = [1]¶} else {¶$x = [$y]¶} ⇒ = ⇒ single =
            while [1] {¶clear¶} ⇒ while [1] ⇒ freezes
            @A {¶}¶@A {¶} ⇒ @A ⇒ only the last
            }¶~a { ⇒ ~a ⇒ defined twice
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
            // set outside: $lives, level¶$x = [$lives + $level]
            @A {¶$y = [1]¶}¶$x = [$y]
            $n = [$n + 1]
            while [1] {¶if [$x] {¶goto ~a¶}¶}
            if [$x] {¶clear¶}¶¶else if not r[0][1] {¶clear¶} else {¶clear¶}
            """)
    void whatIsMeantGetsNoWarning(String lines) {
        assertThat(check(program(lines))).isEmpty();
    }

    @Test
    void anUnclosedBlockIsReportedAtItsOpeningAndTheNextStateIsStillRead() {
        assertThat(check("~a\n~a {\n  if [1] {\n    goto ~b\n  clear\n}\n~b {\n  $x = 1\n}\n#s {\n#\n"))
                .extracting(Diagnostic::line)
                .containsExactly(3, 8, 10);
    }

    private static String program(String lines) {
        return "~a\n#dot {\n#\n}\n~a {\n$x = [1]\n$score = [0]\n" + lines.replace('¶', '\n') + "\n}\n";
    }

    private List<Diagnostic> check(String text) {
        return new CglChecker().check(ProgramSource.of(CglLanguage.ID, "a.cg", text, new HostEntry(folder, "")));
    }
}
