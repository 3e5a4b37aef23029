package pentomino.tetromino.parser.memorycode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.oracle.truffle.api.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.Problems;
import pentomino.support.errors.ProgramError;

class MemoryParserTest {
    private Problems problems = Problems.collecting();

    @Test
    void pairsMayShareALineOrSpanSeveral() {
        MemorySyntax syntax = parse("\uFEFFa 0 $b_1 +07;c 1\r\n\rd ; between\n\t-2147483648");
        assertThat(problems.sorted()).isEmpty();
        assertThat(syntax.uses())
                .map(use -> use.name() + "@" + use.address() + " " + use.at().getStartLine() + "-"
                        + use.at().getEndLine())
                .containsExactly("a@0 1-1", "$b_1@7 1-1", "d@-2147483648 3-4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a 1 2          | 2          | component name expected
            a b 1          | b          | component index expected: a needs an address
            a              | ''         | found the end of the file
            a 0x10         | 0x10       | an address is a decimal number
            a 2147483648   | 2147483648 | must fit 32 bits
            a, 1           | a,         | only white space
            a 1 # one more | #          | a comment starts with ;
            a.mc 1         | a.mc       | without its folder and its extension
            a -            | -          | unexpected token: -
            """)
    void aFaultIsReportedOnceAtItsToken(String text, String token, String message) {
        parse(text);
        assertThat(problems.sorted()).singleElement().satisfies(problem -> {
            assertThat(text.substring(problem.offset(), Math.min(text.length(), problem.endOffset())))
                    .isEqualTo(token);
            assertThat(problem.message()).contains(message);
        });
    }

    @Test
    void itGoesOnAtTheNextLineAndPutsBadTokensFirst() {
        String text = "a 1 2 3\nb\nc 4\nd 5! ? e 6\nf 7\ng\n";
        MemorySyntax syntax = parse(text);
        assertThat(problems.sorted()).map(Diagnostic::line).containsExactly(1, 3, 4, 7);
        assertThat(syntax.uses()).map(MemorySyntax.Use::name).containsExactly("a", "c", "f");
        problems = Problems.throwing();
        assertThatThrownBy(() -> parse(text)).isInstanceOf(ProgramError.class).hasMessageContaining("5!");
    }

    private MemorySyntax parse(String text) {
        return MemoryParser.parse(Source.newBuilder("tetromino", text, "a.mc").build(), problems);
    }
}
