package pentomino.tests.guide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

class HelpTest {
    private Sandbox sandbox;

    @BeforeEach
    void makeSandbox(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ptml str.cat           | STR.CAT var,text,more | Example:
            ptml                   | Strings               | Chart: Glyphs
            ptml strings           | STR.LEN var,text      | The number of bytes.
            ptml glyphs            | CHRS glyph            | 65 A
            tuga                   | Turtles               | convert
            tuga ->                | STO variable          | Example:
            tuga sqrt              | Square root.          | Example:
            tuga palettes          | PALSHIFT              | 224  #E71800
            tuga convert           | pento tuga convert    | --header
            cgl start              | @START {              | the space bar
            tetriscript loop start | G B R  (LOOP START)   | Example:
            tetromino ih           | ih x                  | Example:
            goto                   | In cgl:               | goto ~state
            Ret                    | In ptml:              | In tuga:
            run                    | pento run             | --headless
            """)
    void itFindsWordsTopicsChartsAndCommands(String query, String one, String other) {
        assertThat(sandbox.pento(("help " + query).split(" ", -1)).succeeded().out())
                .contains(one, other);
    }

    @ParameterizedTest
    @ValueSource(strings = {"help ptml LOCAT", "help LOCAT"})
    void anUnknownWordGetsASuggestion(String command) {
        Result result = sandbox.pento(command.split(" ", -1));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("did you mean LOCATE?");
    }
}
