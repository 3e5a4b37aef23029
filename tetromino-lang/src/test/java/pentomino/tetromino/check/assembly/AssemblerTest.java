package pentomino.tetromino.check.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.oracle.truffle.api.source.Source;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.Fix;
import pentomino.support.errors.Problems;

class AssemblerTest {
    private Problems problems = Problems.collecting();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                                | 0000
            TAB TAM TAN TBA TBM TBN TMA TMB TMN TNA TNB TNM   | 01020304060708090b0c0d0e 0000
            ADD AND DEC INC LS2 LS3 LS4 OR RS1 RS5 SUB XOR    | 101112131415161718191a1b 0000
            JMP 0102 BNE 03 BEQ 04 BPL 05 BMI 06 JSR 07 SMN -2 | 200102 220003 230004 240005 250006 280007 2f00fe 0000
            sta Stb lda ldb sea 7f seb -2 rts                 | 30 31 40 41 507f 51fe 70 0000
            ab face -123 +1;02                                | ab face fedd 01 0000
            00 Main: JMP MAIN+10 JMP later-1 later:           | 00 20000b 200006 0001
            define k FF SEA k+2 define w 0000 SMN w-1         | 5001 2fffff 0000
            segment 02 11 22 segment 0001 33 44 segment 06    | 003344220000 0000
            define main 12 00                                 | 00 0000
            define main 0102 00                               | 00 0102
            x: JMP x segment 01 11 22                         | 200000 0000
            """)
    void theBinaryIsTheBytesAndTheEntryPoint(String text, String binary) {
        Assembly assembly = assemble(text);
        assertThat(problems.sorted()).isEmpty();
        assertThat(HexFormat.of().formatHex(assembly.binary())).isEqualTo(binary.replace(" ", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            define k 12 SMN k                 | 2f1200 0000 | k    | becomes the high byte
            define w 3456 SEA w RTS           | 503456 0000 | w    | overwrites what follows
            define w 3456 SEA w               | 5034 0000   | w    | overwrites what follows
            face: JMP face                    | 20face 0000 | face | is a hexadecimal number
            define k 01 SEA k define K 02     | 5002 0000   | K    | replaces the other everywhere
            x: JMP x define X 0102            | 200102 0000 | X    | replaces the other everywhere
            define k 0102 define K 03 JMP k   | 200102 0000 | K    | that word hides this byte
            """)
    void aQuirkIsKeptAndWarnedOf(String text, String binary, String token, String message) {
        Assembly assembly = assemble(text);
        assertThat(HexFormat.of().formatHex(assembly.binary())).isEqualTo(binary.replace(" ", ""));
        assertOneProblem(false, token, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SEB 7                    | 7       | exactly two or four hexadecimal digits
            SEA #10                  | #10     | exactly two or four hexadecimal digits
            SEA F                    | F       | exactly two or four hexadecimal digits
            INC // one more          | //      | a comment starts with ;
            loop:INC                 | loop:INC | white space must follow
            JMP x+ x:                | x+      | an offset is decimal
            JMP x+0A x:              | x+0A    | an offset is decimal
            INC -x                   | -x      | unexpected token: -x
            INC :                    | :       | expected label name
            1st: INC                 | 1st:    | invalid label name
            JPM 0000                 | JPM     | did you mean JMP?
            x: x                     | x       | A label ends in a colon
            SEA 1234                 | 1234    | expected immediate byte value or constant after SEA
            JMP RTS                  | RTS     | expected immediate address, constant, or label
            JMP                      | ''      | the end of the file
            define ab 01             | ab      | expected constant name
            define k+0 01 SEA k      | k+0     | unexpected offset
            x: define k x            | x       | expected constant value
            x: segment x             | x       | expected origin address
            segment -1               | -1      | cannot be negative
            x: INC X: INC            | X       | duplicate label
            define x 0001 X:         | X       | duplicate label
            loop: JMP lopo           | lopo    | undefined constant or label: LOPO; did you mean loop?
            segment FFFE JMP 00 INC  | JMP 00  | past the last address
            x: segment FFFE SEA x    | x       | past the last address
            """)
    void aFaultIsReportedOnceAtItsToken(String text, String token, String message) {
        assemble(text);
        assertOneProblem(true, token, message);
    }

    @Test
    void everyFaultIsReportedAndALoadStopsAtABadTokenFirst() {
        String text = """
                JMP nowhere
                top: SEA
                TOP: INC
                LDX 01 02 kept: INC
                define k 1
                SEA k JMP kept JMP top
                """;
        assemble(text);
        assertThat(problems.sorted()).map(Diagnostic::line).containsExactly(1, 3, 3, 4, 5);
        problems = Problems.throwing();
        assertThatThrownBy(() -> assemble(text)).hasMessageStartingWith("unexpected token: 1");
    }

    @ParameterizedTest
    @CsvSource({"SEB 7, 07", "JMP 1ff, 01ff", "SEA f, 0F", "JPM 0000, JMP", "top: JMP tpo, top", "INC #more, ;"})
    void aSlipComesWithItsFix(String text, String replacement) {
        assemble(text);
        assertThat(problems.sorted().getFirst().fixes()).map(Fix::replacement).containsExactly(replacement);
    }

    @Test
    void memoryMayBeFull() {
        Assembly assembly = assemble("segment FFFD main: JMP main");
        assertThat(problems.sorted()).isEmpty();
        assertThat(assembly.binary()).hasSize(0x10002).endsWith(0x20, 0xff, 0xfd, 0xff, 0xfd);
    }

    private void assertOneProblem(boolean isError, String token, String message) {
        assertThat(problems.sorted()).hasSize(1);
        Diagnostic problem = problems.sorted().getFirst();
        assertThat(problem.message()).contains(message);
        assertThat(problem.lineText()
                        .substring(problem.offset(), Math.min(problem.lineText().length(), problem.endOffset())))
                .isEqualTo(token);
        assertThat(problem.isError()).isEqualTo(isError);
    }

    private Assembly assemble(String text) {
        return Assembler.assemble(Source.newBuilder("tetromino", text, "a.asm").build(), problems);
    }
}
