package pentomino.tests.ptml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PtmlLimitsTest {
    private final Embedded ptml = new Embedded();

    @AfterEach
    void close() {
        ptml.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    VAR s,"x"; again:; STR.CAT s,s,s; GOTO again                        | 3 | a string has at most
                    STR.REPT s,2000000000,"ab"                                          | 1 | a string has at most
                    STR.REPT s,9000,"a"; STR.REPL s,s,"a",s                             | 2 | a string has at most
                    ARR.NEW a,16777216; ARR.PUSH a,1                                    | 2 | an array has at most
                    ARR.NEW a; STR.REPT s,99999,"x"; again:; ARR.PUSH a,s; GOTO again   | 4 | data has at most
                    STR.REPT s,99999,"x"; again:; INC n; TILE.SETP n,s; GOTO again      | 4 | data has at most
                    again:; TILE.ADD 1,1,1; GOTO again                                  | 2 | a tile has at most
                    again:; LOCATE 0,0; PRINT.ADD "x"; GOTO again                       | 3 | a tile has at most
                    STR.REPT s,2000000,"C"; PLAY s                                      | 2 | a tune has at most
                    """)
    void growthWithoutEndFailsAtItsLine(String lines, int line, String limit) {
        PolyglotException error =
                catchThrowableOfType(PolyglotException.class, () -> ptml.run(lines.replace(';', '\n')));
        assertThat(error).hasMessageStartingWith("Out of memory").hasMessageContaining(limit);
        assertThat(error.getSourceLocation().getStartLine()).isEqualTo(line);
    }

    @Test
    void whatWasReplacedDoesNotCount() {
        assertThat(ptml.run("STR.REPT s,1000000,\"x\"\nFOR i,0,2000\nVAR t,s\nNEXT")
                        .getMember("i")
                        .asInt())
                .isEqualTo(1999);
    }

    @Test
    void loopsThatAreNeverFinishedForgetOnlyTheOldest() {
        Value variables = ptml.run("""
                VAR left,0
                enter:
                  FOR i,0,2
                  IF.GOTO i,1,unwound
                  INC entered
                  IF.GOTO entered,2500000,unwind
                  GOTO enter
                unwound:
                  INC left
                  BRK
                  NEXT
                unwind:
                  NEXT
                """);
        assertThat(variables.getMember("left").asInt()).isEqualTo(1 << 20);
    }

    @Test
    void aProgramHasALastLine() {
        PolyglotException error =
                catchThrowableOfType(PolyglotException.class, () -> ptml.load("NOP\n".repeat(500_001)));
        assertThat(error).hasMessageStartingWith("Program too long");
        assertThat(error.getSourceLocation().getStartLine()).isEqualTo(500_001);
    }
}
