package pentomino.tetromino.runtime.video;

import static org.assertj.core.api.Assertions.assertThat;

import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pentomino.support.cli.HostEntry;
import pentomino.tetromino.linker.Linker;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.linker.StructureFinder;
import pentomino.tetromino.parser.Parser;

class CellSourceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0  | 0 | main.t:1  iv 0
            20 | 0 | main.t:3  post 20 0  > post.t:1
            20 | 5 | main.t:3  post 20 0  > post.t:2
            9  | 0 | an input
            5  | 9 | ''
            """)
    void aCellIsTracedToTheLineThatDroppedIt(long column, long row, String expected, @TempDir Path folder)
            throws IOException {
        Files.writeString(folder.resolve("post.t"), "iv 0\niv 0\n");
        Source main = Source.newBuilder("tetromino", "iv 0 # a post\nin a 9 -1\npost 20 0\n", "main.t")
                .build();
        Structure structure = new Linker(new StructureFinder(new HostEntry(folder, ""), List.of(), () -> {}))
                .link(Parser.parse(main), true);
        assertThat(CellSource.describe(structure, "1", column, row)).isEqualTo(expected);
    }
}
