package pentomino.tuga;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pentomino.support.check.ProgramSource;
import pentomino.support.cli.HostEntry;
import pentomino.support.errors.Diagnostic;
import pentomino.support.text.SourceFile;
import pentomino.support.text.SourceText;

/** In the tables, ¶ is a line end. */
class TugaCheckerTest {
    @TempDir
    Path folder = Path.of("");

    @ParameterizedTest
    @CsvSource(delimiterString = " ⇒ ", quoteCharacter = '`', textBlock = """
            5->N ⇒ EVAL 5->N
            0→N ⇒ EVAL 0→N
            X+1->X ⇒ EVAL X+1->X
            N = 5 ⇒ EVAL 5->N
            X=X+1 ⇒ EVAL X+1->X
            LET N = 5 ⇒ EVAL 5->N
            EVAL A=5 ⇒ EVAL 5->A
            A++ ⇒ INC A
            A += 2 ⇒ EVAL A+(2)->A
            STO A,5 ⇒ STO {A,5
            STO 5,A ⇒ STO {A,5
            MOVE 10,20 ⇒ MOVE {10,20
            MOVE(10,20) ⇒ MOVE {10,20
            MOVE 10 20 ⇒ MOVE {10,20
            IF A==1 ⇒ IF A=1
            IF A<>1 ⇒ IF A!=1
            IF A>1 && A<5 ⇒ IF A>1 and A<5
            IF A>1 OR A<0 ⇒ IF A>1 or A<0
            FORWARD A%2 ⇒ FORWARD remainder(A,2)
            FORWARD SIN(A) ⇒ FORWARD sin(A)
            FD 10 ⇒ FORWARD 10
            PEN UP ⇒ PEN 0
            `# a square` ⇒ " a square
            // a square ⇒ " a square
            FORWARD 10 # go ⇒ " go¶FORWARD 10
            FORWARD 10 "go ⇒ " go¶FORWARD 10
            AGAIN: ⇒ LABEL AGAIN
            PRINT "Hi ⇒ TEXT "Hi
            TEXT HELLO ⇒ TEXT "HELLO
            IFKEYDOWN SPACE ⇒ IFKEYDOWN 21
            FORWAD 10 ⇒ FORWARD 10
            GOTO TPO ⇒ GOTO TOP
            """)
    void theFirstFixCuresTheLine(String mistake, String cure) {
        Diagnostic problem = check(program(mistake)).getFirst();
        assertThat(problem.fixes()).as(problem.toString()).isNotEmpty();
        assertThat(problem.fixes().getFirst().appliedTo(problem.lineText())).isEqualTo(cure.replace('¶', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ⇒ ", quoteCharacter = '`', textBlock = """
            FORWARD SIZE ⇒ SIZE ⇒ one capital letter
            FORWARD size ⇒ size ⇒ one capital letter
            STO {SIZE,5 ⇒ {SIZE,5 ⇒ one capital letter
            x = 1 ⇒ x ⇒ STO {
            FORWARD A+B ⇒ B ⇒ never set
            FORWARD L1(1) ⇒ L1 ⇒ never set
            TEXT Str1 ⇒ Str1 ⇒ never set
            DJNZ {N,TOP ⇒ N ⇒ for ever
            FORWARD 10 20 ⇒ 10 20 ⇒ multiplied
            FORWARD 10 LEFT 90 ⇒ LEFT ⇒ line of its own
            IF A=1 THEN ⇒ THEN ⇒ next line
            ELSE ⇒ ELSE ⇒ second IF
            REPEAT 4 ⇒ REPEAT ⇒ DJNZ
            KEYDOWN 37 ⇒ 37 ⇒ LEFT is 24
            SIZESPRITE {256,A,A ⇒ {256,A,A ⇒ 0 to 255
            LABEL TOP ⇒ TOP ⇒ twice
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
            " set outside: B, theta, L1¶FORWARD B+θ+L₁(1
            INC B¶GETKEY K¶PUSH {1,2¶POP {C,D¶FORWARD ABCD+K
            EVAL seq(I²,I,1,3)->L1:3->dim(|LXS:"a"->Str1¶TEXT Str1¶PUSH L1+|LXS
            EVAL A=1¶IF Ans¶STOP
            EVAL 5¶STO B¶FORWARD B
            FORWARD S¶RET
            """)
    void whatIsMeantGetsNoWarning(String lines) {
        assertThat(check(program(lines))).isEmpty();
    }

    @Test
    void aFileThatProgCallsMaySetAVariable() throws IOException {
        Files.writeString(folder.resolve("SETUP.tuga"), "STO {B,2\nPROG SETUP\nRET\n");
        assertThat(check("PROG SETUP\nFORWARD B\nFORWARD C"))
                .extracting(Diagnostic::line)
                .containsExactly(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"GBK", "Shift_JIS", "EUC-KR"})
    void aSignInAnAsianCodePageNamesTheEncoding(String codePage) {
        SourceText text = SourceText.decode("EVAL 5→A".getBytes(Charset.forName(codePage)));
        HostEntry entry = new HostEntry(folder, "");
        ProgramSource program = new ProgramSource(
                SourceFile.of(TugaLanguage.ID, "a.tuga", text), entry, entry, ProgramSource.OptionLookup.DEFAULTS);
        assertThat(new TugaChecker().check(program)).singleElement().asString().contains("GBK", "save it as UTF-8");
        assertThat(check(text.text())).singleElement().asString().doesNotContain("UTF-8");
    }

    private static String program(String lines) {
        return "STO {A,1\nLABEL TOP\n" + lines.replace('¶', '\n');
    }

    private List<Diagnostic> check(String text) {
        return new TugaChecker().check(ProgramSource.of(TugaLanguage.ID, "a.tuga", text, new HostEntry(folder, "")));
    }
}
