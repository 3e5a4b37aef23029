package pentomino.tests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pentomino.tests.harness.Project;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

class CheckCommandTest {
    private Sandbox sandbox = new Sandbox(Path.of(""));

    @BeforeEach
    void makeSandbox(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
    }

    @Test
    void theExamplesHaveNoProblem() {
        assertThat(sandbox.pento("check", "--strict", Project.EXAMPLES.toString()))
                .isEqualTo(new Result(0, "", ""));
    }

    @Test
    void aFolderStandsForItsProgramsAndAnIncludedFileIsCheckedAsAPart() {
        Result result = sandbox.write("games/a.ptm", "VAR lives,3\nINCL lib/show.ptm\n")
                .write("games/lib/show.ptm", "PRINT lives\nPRINT livs\n")
                .write("games/more/b.tuga", "FD 10\n")
                .write("games/C.txt", "TUGA\nRT 90\n")
                .write("games/notes.txt", "Buy milk\n")
                .write("games/.old/d.cg", "broken")
                .pento("check", "games")
                .succeeded();
        assertThat(result.err()
                        .lines()
                        .filter(line -> line.contains(": warning: "))
                        .map(line -> line.split(": ", 2)[0]))
                .containsExactly("games/C.txt:2:1", "games/lib/show.ptm:2:7", "games/more/b.tuga:1:1");
        assertThat(sandbox.pento("check", "games", "--strict").status()).isEqualTo(1);
    }

    @Test
    void aFolderWithNoProgramIsAWrongCall() {
        Result result = sandbox.write("empty/notes.md", "").pento("check", "empty");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("no program in empty");
    }

    @Test
    void jsonHasEachProblemWithItsSpanNotesAndFixes() {
        Result result = sandbox.write("a.tuga", "IF 𝑖==1\n")
                .write("b.js", "let = = 1")
                .pento("check", "--format", "json", "a.tuga", "b.js");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).isEmpty();
        assertThat(result.out()).containsIgnoringWhitespaces("""
                        {"version": 1, "files": ["a.tuga", "b.js"], "problems": [
                          {"file": "a.tuga", "line": 1, "column": 6, "endColumn": 7, "severity": "warning",
                           "message": "syntax error: unexpected =", "notes": ["help: equality is a single ="],
                           "fixes": [{"title": "Write =", "line": 1, "column": 5, "endColumn": 7, "replacement": "="}]},
                          {"file": "b.js", "line": 1,""");
        assertThat(sandbox.pento("check", "--format", "xml", "a.tuga").status()).isEqualTo(2);
    }

    @Test
    void aCheckStaysInTheProgramsFolder() {
        sandbox.write("other.ptm", "NOP\n").write("game/a.ptm", "INCL ../other.ptm\n");
        assertThat(sandbox.pento("check", "game/a.ptm").err())
                .contains("a.ptm:1:6: error:", "outside the program's folder");
        assertThat(sandbox.pento("check", "game/a.ptm", "--allow-files")).isEqualTo(new Result(0, "", ""));
    }

    @Test
    void optionsAndNumbersCountAsForARun() {
        sandbox.write("a.cg", "~a\n~a {\n}\n").write("a.tuga", "FORWARD A\n").write("a.tsc", "Y O 0 10\n");
        assertThat(sandbox.pento("check", "a.cg", "8", "8", "30").status()).isZero();
        assertThat(sandbox.pento("check", "a.cg", "8", "8").err()).contains("three numbers");
        assertThat(sandbox.pento("check", "a.cg", "--cgl.Widht=8").err()).contains("did you mean --cgl.Width?");
        assertThat(sandbox.pento("check", "a.tuga", "--tuga.Init=1/0").status()).isEqualTo(2);
        assertThat(sandbox.pento("check", "a.tuga").err()).contains("A is never set");
        assertThat(sandbox.pento("check", "a.tuga", "--tuga.Init=5->A")).isEqualTo(new Result(0, "", ""));
        assertThat(sandbox.pento("check", "a.tsc").err()).contains("off the field");
        assertThat(sandbox.pento("check", "a.tsc", "--tetriscript.Width=12").err())
                .doesNotContain("off the field");
    }
}
