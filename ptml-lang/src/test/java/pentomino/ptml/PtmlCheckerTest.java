package pentomino.ptml;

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
class PtmlCheckerTest {
    @TempDir
    Path folder = Path.of("");

    @ParameterizedTest
    @CsvSource(delimiterString = " ⇒ ", quoteCharacter = '`', textBlock = """
            y = 1 ⇒ VAR y,1
            y=1 ⇒ VAR y,1
            LET y = "hi" ⇒ VAR y,"hi"
            VAR y = 1 ⇒ VAR y,1
            const MAX = 9; ⇒ DEF MAX,9
            5->N ⇒ VAR N,5
            x = x + 1 ⇒ ADD x,x,1
            x = x % 2 ⇒ DIVR x,x,2
            x -= 2 ⇒ SUB x,x,2
            x++ ⇒ INC x
            VAR y,2+3 ⇒ ADD y,2,3
            VAR y,score * 2 ⇒ MUL y,score,2
            IF x == 1¶ENDIF ⇒ IF.EQ x,1
            IF x <> 1 THEN¶ENDIF ⇒ IF.NEQ x,1
            if (x >= 1) {¶} ⇒ IF.GTE x,1
            if x < 1:¶ENDIF ⇒ IF.LT x,1
            IF.EQ x == 1¶ENDIF ⇒ IF.EQ x,1
            a:¶IF x = 1 THEN GOTO a ⇒ IF.GOTO x,1,a
            IF.EQ x,1¶END IF ⇒ ENDIF
            for i in range(3):¶NEXT ⇒ FOR i,0,3
            a:¶GOSUB a ⇒ CALL a
            MOVE 10,20 ⇒ LOCATE 10,20
            LOCATE(1,2) ⇒ LOCATE 1,2
            LOCATE 1 2 ⇒ LOCATE 1,2
            PRINT "a"; ⇒ PRINT "a"
            PRINT "n: " + x ⇒ PRINT "n: {%x}"
            PRINT "{score}" ⇒ PRINT "{%score}"
            PRINT "{%scroe}" ⇒ PRINT "{%score}"
            PRINT Hello ⇒ PRINT "Hello"
            REM note ⇒ # note
            INC x # go right ⇒ # go right¶INC x
            VAR y,5 // five ⇒ # five¶VAR y,5
            CLS # wipe ⇒ # wipe¶CLS
            PRINT "a" # greet ⇒ # greet¶PRINT "a"
            PAL 2,#FF8000 ⇒ PAL 2,&hFF8000
            IF.KEY "RETURN"¶ENDIF ⇒ IF.KEY "ENTER"
            IF.KEY " "¶ENDIF ⇒ IF.KEY "SPACE"
            IF.KEY 'a'¶ENDIF ⇒ IF.KEY "A"
            INKEY k¶IF.EQ k,"Escape"¶ENDIF ⇒ IF.EQ k,"ESC"
            PRNT "a" ⇒ PRINT "a"
            """)
    void theFirstFixCuresTheLine(String mistake, String cure) {
        Diagnostic problem = check(program(mistake)).getFirst();
        assertThat(problem.fixes()).as(problem.toString()).isNotEmpty();
        assertThat(problem.fixes().getFirst().appliedTo(problem.lineText())).isEqualTo(cure.replace('¶', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ⇒ ", quoteCharacter = '`', textBlock = """
            ADD x,scroe,1 ⇒ scroe ⇒ did you mean score?
            LOCATE 0,score+1 ⇒ score+1 ⇒ ADD result,score,1
            LOCATE 0,score-1 ⇒ score-1 ⇒ SUB result,score,1
            VAR y,-x ⇒ -x ⇒ SUB result,0,x
            VAR y,1.5 ⇒ 1.5 ⇒ whole
            VAR y,9999999999 ⇒ 9999999999 ⇒ 32 bits
            ARR.NEW a,3¶PRINT a[x+1] ⇒ x+1 ⇒ ADD
            ARR.NEW list,3¶ARR.PUSH lsit,1 ⇒ lsit ⇒ did you mean list?
            TILE.LOAD ship ⇒ ship ⇒ TILE.STORE ship
            DATA 1,red ⇒ red ⇒ double quotes
            IF.EQ x,1¶ELSE¶ENDIF ⇒ ELSE ⇒ IF.NEQ
            IF x > 1 && x < 5¶ENDIF ⇒ IF ⇒ inside
            IF.EQ x,1¶CLS ⇒ IF.EQ ⇒ ENDIF not found
            REPEAT 4 ⇒ REPEAT ⇒ FOR i,0,4
            WHILE x ⇒ WHILE ⇒ GOTO
            LOCATE 1,2,3 ⇒ 3 ⇒ LOCATE x,y
            PRINT "{fuel}" ⇒ {fuel} ⇒ {%fuel}
            PRINT "{F300}a" ⇒ {F300} ⇒ 0 to 255
            PRINT "a{%x" ⇒ {%x ⇒ never closed
            PRINT "a\\tb" ⇒ \\t ⇒ prints nothing
            PAL 256,0 ⇒ 256 ⇒ 0 to 255
            DEF BIG,300¶PUTC BIG ⇒ BIG ⇒ 0 to 255
            PAL 2,&h1000000 ⇒ &h1000000 ⇒ RGB
            CHR 1,8,0 ⇒ 8 ⇒ 0 to 7
            LAYER 3 ⇒ 3 ⇒ 0 to 2
            DIV x,x,0 ⇒ 0 ⇒ zero
            RND x,6,1 ⇒ 1 ⇒ above
            FOR i,0,9,0¶NEXT ⇒ 0 ⇒ increment
            a:¶PRINT "a"¶IF.KEY "ESC"¶EXIT¶ENDIF¶GOTO a ⇒ PRINT ⇒ VSYNC
            PAUSE 9¶a:¶CALL b¶GOTO a¶b:¶PUT¶RET ⇒ PUT ⇒ VSYNC
            COLOR 5,0¶PRINT "a" ⇒ 5 ⇒ PAL 5
            PAL 2,255¶TILE.PARSE "65,3,0"¶PUT ⇒ "65,3,0" ⇒ PAL 3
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
            `# set outside: lives, board¶ADD x,lives,board[0]`
            VAR high-score,1¶VAR my name,2¶ADD x,high-score,my name
            PRINT "# 1 + 2 {%x}{C&h41}{F1}{/F}\\n"¶PRINTR "{a}"
            IF.KEY "esc"¶ENDIF¶INKEY k¶IF.EQ k,"NONE"¶ENDIF¶IF.EQ k,"44"¶ENDIF
            CHR.NEWPG¶PUTC 300¶BUF.NEW b,99,99,5¶LAYER 4¶LOCATE 60,60¶PUT
            ARR.NEW a,1¶ARR.PUSH a,2¶PRINT a[1]
            STR.SPLIT parts,"a b"," "¶ARR.FOR parts,part¶PRINT part¶NEXT
            a:¶PRINT "a"¶CALL b¶GOTO a¶b:¶VSYNC¶RET
            a:¶PUT¶INC x¶IF.GOTO x,9,b¶GOTO a¶b:
            PRINT "white"¶COLOR 0,2¶PRINT "a"
            PAL x,255¶COLOR 2¶PRINT "a"
            GOTO else¶else:
            """)
    void whatIsMeantGetsNoWarning(String lines) {
        assertThat(check(program(lines))).isEmpty();
    }

    @Test
    void faultsOfAnIncludedFileAreReportedUnderItsName() throws IOException {
        Files.writeString(folder.resolve("lib.ptm"), "VAR a,1\nb = 2\n");
        assertThat(check("INCL lib.ptm\nINCL absent.ptm\nADD c,a,b\nc:\nc:\n"))
                .extracting(problem -> problem.file() + ":" + problem.line())
                .containsExactlyInAnyOrder("lib.ptm:2", "a.ptm:2", "a.ptm:5");
    }

    private static String program(String lines) {
        return "VAR x,1\nVAR score,0\n" + lines.replace('¶', '\n');
    }

    private List<Diagnostic> check(String text) {
        return new PtmlChecker().check(ProgramSource.of(PtmlLanguage.ID, "a.ptm", text, new HostEntry(folder, "")));
    }
}
