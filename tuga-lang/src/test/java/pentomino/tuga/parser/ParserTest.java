package pentomino.tuga.parser;

import static org.assertj.core.api.Assertions.assertThat;

import com.oracle.truffle.api.source.Source;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pentomino.tuga.builtins.Builtins;

class ParserTest {
    @Test
    void everyLineIsKeptSinceItsNumberIsAnAddress() {
        List<Syntax.Line> lines = parse("LABEL TOP\n\"a comment\nFORWARD 10\nGOTO TOP");
        assertThat(lines).extracting(Syntax.Line::number).containsExactly(1, 2, 3, 4);
        assertThat(lines.get(1).content()).isEqualTo(Syntax.Remark.COMMENT);
        assertThat(lines.get(2).isCommand("FORWARD")).isTrue();
        assertThat(lines.get(3).label()).isEqualTo(new Syntax.NamedLabel("TOP"));
    }

    @ParameterizedTest
    @CsvSource({
        "1+2*3, (1+(2*3))",
        "(1+2)*3, ((1+2)*3)",
        "2^3^4, ((2^3)^4)",
        "2(3+4, (2*(3+4))",
        "1<2 and 3, ((1<2)and3)"
    })
    void operatorsBindAsOnTheCalculator(String text, String tree) {
        Syntax.Instruction line =
                (Syntax.Instruction) parse("FORWARD " + text).getFirst().content();
        assertThat(bracketed(line.soleStatement())).isEqualTo(tree);
    }

    @Test
    void aLineThatMakesNoSenseDoesNotStopTheRest() {
        List<Syntax.Line> lines = parse("FORWARD 1+*\nLEFT 90");
        assertThat(lines.get(0).content()).isInstanceOf(Syntax.Fault.class);
        assertThat(lines.get(1).isCommand("LEFT")).isTrue();
    }

    private static String bracketed(Expression expression) {
        return expression instanceof Expression.Binary binary
                ? "(" + bracketed(binary.left()) + binary.operator().symbol() + bracketed(binary.right()) + ")"
                : String.valueOf((int) ((Expression.Real) expression).value());
    }

    private static List<Syntax.Line> parse(String text) {
        return Parser.parse(
                        Builtins.VOCABULARY,
                        Source.newBuilder("tuga", text, "test.tuga").build())
                .lines();
    }
}
