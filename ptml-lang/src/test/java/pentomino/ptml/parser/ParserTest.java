package pentomino.ptml.parser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pentomino.support.text.SourceEncoding;
import pentomino.support.text.SourceFile;
import pentomino.support.text.SourceText;

class ParserTest {
    @Test
    void commentsAndEmptyLinesAreLeftOutButCounted() {
        List<Line> lines = parse("# a comment\n\nagain:\n  goto again\n");
        assertThat(lines).extracting(line -> line.section().getStartLine()).containsExactly(3, 4);
        assertThat(((Line.Label) lines.get(0)).name()).isEqualTo("again");
        assertThat(((Line.Statement) lines.get(1)).name()).isEqualTo("GOTO");
    }

    @Test
    void everyKindOfArgumentIsRead() {
        Line.Statement line =
                (Line.Statement) parse("ANY -7,&h10,&b101,\"a,b\",'c',n,row[i]").getFirst();
        assertThat(line.arguments())
                .containsExactly(
                        new Argument.Numeral(-7),
                        new Argument.Numeral(16),
                        new Argument.Numeral(5),
                        new Argument.Text("a,b"),
                        new Argument.Letter('c'),
                        new Argument.Name("n"),
                        new Argument.Element("row", new Argument.Name("i")));
    }

    private static List<Line> parse(String text) {
        return Parser.parse(SourceFile.of("ptml", "test.ptm", new SourceText(text, SourceEncoding.UTF_8)));
    }
}
