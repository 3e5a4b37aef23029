package pentomino.cgl.parser;

import static org.assertj.core.api.Assertions.assertThat;

import com.oracle.truffle.api.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
    @Test
    void aProgramHasItsShapesStatesAndVariables() {
        Syntax.Program program = parse("~play\n#ship {\n.#\n#+#\n}\n~play {\n$n = [1]\n}\n~over {\nclear\n}\n");
        assertThat(program.initialState().text()).isEqualTo("play");
        assertThat(program.shapes().get("ship").rows()).containsExactly(".#", "#+#");
        assertThat(program.states()).containsOnlyKeys("play", "over");
        assertThat(program.variables()).containsExactly("n");
        Syntax.Assign assign =
                (Syntax.Assign) program.states().get("play").body().statements().getFirst();
        assertThat(assign.section().getStartLine()).isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource({"1+2*3, (1+(2*3))", "(1+2)*3, ((1+2)*3)", "1-2-3, ((1-2)-3)", "1<=2&3~=4, ((1<=2)&(3~=4))"})
    void operatorsBindByLevelAndThenFromTheLeft(String text, String tree) {
        Syntax.Assign assign = (Syntax.Assign)
                parse("~a\n~a {\n$n = [" + text + "]\n}\n").allStatements().getFirst();
        assertThat(bracketed(assign.value())).isEqualTo(tree);
    }

    @Test
    void theLaterOfTwoShapesWithOneNameCounts() {
        assertThat(parse("~a\n#s {\n#\n}\n#s {\n+\n}\n~a {\n}\n")
                        .shapes()
                        .get("s")
                        .rows())
                .containsExactly("+");
    }

    private static String bracketed(Syntax.Expression expression) {
        return expression instanceof Syntax.Binary binary
                ? "(" + bracketed(binary.left()) + binary.operator().symbol + bracketed(binary.right()) + ")"
                : ((Syntax.Literal) expression).value().toString();
    }

    private static Syntax.Program parse(String text) {
        return Parser.parse(Source.newBuilder("cgl", text, "test.cg").build());
    }
}
