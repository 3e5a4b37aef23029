package pentomino.tetromino.parser;

import static org.assertj.core.api.Assertions.assertThat;

import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParserTest {
    @Test
    void aDropTakesAllTheNumbersAfterItEvenOnTheNextLine() {
        List<Syntax.Statement> statements =
                parse("ih 14 0 # and on\n-3\nnot 5 2").statements();
        Drop drop = ((Syntax.DropStatement) statements.get(0)).drop();
        assertThat(drop.piece().mnemonic()).isEqualTo("ih");
        assertThat(IntStream.range(0, drop.length()).mapToLong(i -> drop.at(i, 100, 10)))
                .containsExactly(114L, 10L, 97L);
        Syntax.Use use = (Syntax.Use) statements.get(1);
        assertThat(List.of(use.name(), use.x(), use.y())).isEqualTo(List.of("not", 5, 2));
    }

    @Test
    void rangesBecomeBoxes() {
        Syntax syntax = parse("in a 1..3 -1\nout o 0 4 7 8..9");
        assertThat(syntax.inputs().getFirst().boxes()).containsExactly(new Box(1, 3, -1, -1));
        assertThat(syntax.outputs().getFirst().boxes()).containsExactly(new Box(0, 0, 4, 4), new Box(7, 7, 8, 9));
    }

    private static Syntax parse(String text) {
        return Parser.parse(Source.newBuilder("tetromino", text, "test.t").build());
    }
}
