package pentomino.tests.tetromino;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

class TetrominoCommandsTest {
    private static final String NOT = "ih 9 0 0\nin a 6 -1\nout o 0 -1\n";
    private static final String POSTS = IntStream.range(0, 8)
            .mapToObj(x -> "post " + x + " 0 in i " + x + " 0 out o " + x + " 4\n")
            .collect(Collectors.joining());

    private Sandbox sandbox;

    @BeforeEach
    void writeFiles(@TempDir Path folder) {
        sandbox = new Sandbox(folder)
                .write("not.t", NOT)
                .write("src/COPY.t", POSTS)
                .write("lib/deep/post.t", "iv 0");
    }

    @Test
    void eachModeIsACommandThatPassesOtherOptionsOn() throws IOException {
        assertThat(tetromino("run not.t --inputs a=1").succeeded().out()).isEqualTo("o=0\n");
        assertThat(tetromino("expand not.t").succeeded().out()).isEqualTo(NOT);
        assertThat(tetromino("il not.t").succeeded().out()).startsWith("I SHIFT_RIGHT_ONE_COLUMN ");
        assertThat(tetromino("table not.t").succeeded().out()).isEqualTo("# a -> o\n0 1\n1 0\n");
        tetromino("run --frames 3 src/COPY.t --tetromino.Path=lib --dump-state s.json")
                .succeeded();
        assertThat(sandbox.json("s.json")).containsEntry("drops", 3);
        Result piped = sandbox.pentoWithInput(NOT.getBytes(StandardCharsets.UTF_8), List.of("tetromino", "run", "-"));
        assertThat(piped.succeeded().out()).isEqualTo("o=1\n");
    }

    @Test
    void aBatchWritesWhatSingleRunsWrite() {
        sandbox.write("src/BLOCK.t", "ih 2 ih 6 " + POSTS);
        assertThat(tetromino("table src/COPY.t src/BLOCK.t --path lib --lut-dir new/luts"))
                .isEqualTo(new Result(0, "", ""));
        byte[] identity = new byte[257];
        for (int i = 0; i < identity.length; i++) {
            identity[i] = (byte) (i == 0 ? 1 : i - 1);
        }
        assertThat(sandbox.path("new/luts/COPY.lut")).hasBinaryContent(identity);
        tetromino("table src/BLOCK.t --path lib --lut one.lut").succeeded();
        assertThat(sandbox.path("new/luts/BLOCK.lut")).hasSameBinaryContentAs(sandbox.path("one.lut"));
    }

    @Test
    void aBatchWithOneUnsuitableFileWritesNothing() {
        Result result = tetromino("table src/COPY.t not.t --path lib --lut-dir luts");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).startsWith("not.t:1:1: error: a .lut file needs");
        assertThat(sandbox.path("luts")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "table src/COPY.t other/COPY.t --path lib --lut-dir luts, would write luts/COPY.lut",
        "table src/COPY.t --path lib --lut-dir not.t, cannot make the folder",
        "table src/COPY.t --lut-dir luts --frames 1, --frames",
        "table src/COPY.t not.t --lut x.lut, --lut-dir",
        "table src/COPY.t --path lib --lut lib/deep/post.t, a part of the program",
        "table missing.t --lut-dir luts, cannot read missing.t",
        "draw not.t -o not.jpg, .svg or .png",
        "draw not.t -o not.png --cell 0, --cell",
        "draw not.t -o not.png --inputs b=1, unknown input 'b'",
        "draw far.t -o far.png --cell 1, over 8192 pixels"
    })
    void aWrongCallSaysWhy(String command, String reason) {
        sandbox.write("other/COPY.t", POSTS).write("far.t", "o 0 o 90000");
        Result result = tetromino(command);
        assertThat(result.err()).contains(reason);
        assertThat(result.status()).isEqualTo(2);
    }

    @Test
    void anSvgFigureHasEachPieceAndKeepsNamesAsText() throws Exception {
        sandbox.write("<b>&'\u0001.t", "td 0 o 4 in a 0..1 0 out o 4 1");
        sandbox.pento("tetromino", "draw", "<b>&'\u0001.t", "--inputs", "1", "-o", "x.svg")
                .succeeded();
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(sandbox.path("x.svg").toFile());
        assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).isEqualTo("<b>&'␁");
        assertThat(svg.getElementsByTagName("use").getLength())
                .as("two pieces and two input cells")
                .isEqualTo(4);
        assertThat(svg.getDocumentElement().getTextContent()).contains("a=1", "o=0");
    }

    @Test
    void aPngFigureHasItsCellsInsideAMargin() throws IOException {
        sandbox.write("square.t", "o 1000000");
        tetromino("draw square.t --cell 10 -o x.png").succeeded();
        BufferedImage image = sandbox.image("x.png");
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(60, 60);
        assertThat(image.getRGB(30, 30) & 0xffffff)
                .as("no line crosses a piece")
                .isEqualTo(0xffde00);
        assertThat(image.getRGB(20, 30) & 0xffffff).as("its outline").isEqualTo(0x665900);
    }

    @Test
    void aRecordingKeepsOneSizeWhileThePileGrows() throws IOException {
        tetromino("run src/COPY.t --path lib --record x.gif").succeeded();
        assertThat(sandbox.image("x.gif").getWidth()).isEqualTo(640);
    }

    @Test
    void checkWarnsOfNodesThatCanDoNothing() {
        Result result = sandbox.write("idle.t", "in a 0 -2\nout b\n").pento("check", "idle.t");
        assertThat(result.out() + result.err())
                .contains("idle.t:1:1: warning: the input a", "idle.t:2:1: warning: the output b");
    }

    private Result tetromino(String command) {
        return sandbox.pento(("tetromino " + command).split(" ", -1));
    }
}
