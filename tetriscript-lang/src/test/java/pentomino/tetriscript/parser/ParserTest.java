package pentomino.tetriscript.parser;

import static org.assertj.core.api.Assertions.assertThat;

import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pentomino.tetriscript.field.FieldSize;

class ParserTest {
    @Test
    void aListingGivesItsRowsAndPairsItsLoops() {
        RowTable rows = parse("test.tsc", "R G Y\n; a comment\nG B R\nR G C\nB R G\n");
        assertThat(instructions(rows))
                .containsExactly(
                        Instruction.INCREMENT, Instruction.LOOP_START, Instruction.DECREMENT, Instruction.LOOP_END);
        assertThat(List.of(rows.partner(1), rows.partner(3), rows.line(1))).containsExactly(3, 1, 3);
    }

    @Test
    void aRunOfOneBrainfuckCommandIsOneRow() {
        RowTable rows = parse("test.b", "+++ and then .");
        assertThat(instructions(rows)).containsExactly(Instruction.INCREMENT, Instruction.OUT);
        assertThat(rows.count(0)).isEqualTo(3);
    }

    @Test
    void dropsGiveTheRowsThatTheyClear() {
        RowTable rows = parse("test.tsc", """
                C I 1 0
                C I 1 3
                G S 1 1
                Y O 0 2
                R Z 0 4
                C I 1 6
                R Z 1 0
                O L 1 0
                G S 1 1
                B J 2 2
                R Z 0 4
                R Z 0 6
                O L 3 8
                B J 2 1
                """);
        assertThat(instructions(rows)).containsExactly(Instruction.INCREMENT, Instruction.OUT);
    }

    private static List<Instruction> instructions(RowTable rows) {
        return IntStream.range(0, rows.size()).mapToObj(rows::instruction).toList();
    }

    private static RowTable parse(String name, String text) {
        return Parser.parse(Source.newBuilder("tetriscript", text, name).build(), FieldSize.USUAL, () -> {})
                .rows();
    }
}
