package pentomino.tests.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pentomino.launcher.view.picker.ProgramList;
import pentomino.tests.harness.ExampleGame;
import pentomino.tests.harness.Project;
import pentomino.tests.harness.Sandbox;

/** Which files the picker lists, and what it says of them. */
class PickerListTest {
    private Sandbox sandbox;

    @BeforeEach
    void makeFolder(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.cg   | '~a\n#dot {\n#\n}\n// Below a shape.'      | Below a shape.
            a.cg   | '// 2048, on a handheld\n~a'               | 2048, on a handheld
            a.cg   | '~a\n~a {\n}\n\n\n// Too far down.'        | ''
            a.ptm  | '##########\n# A banner #\n##########'     | A banner
            a.ptm  | '#No blank\nEXIT'                          | No blank
            a.t    | '# An adder\niv 0'                         | An adder
            a.tsc  | '; A listing\nY Y Y'                       | A listing
            a.tsc  | 'C I 1 0\nC I 1 3'                         | ''
            a.b    | 'Prints one byte and stops\n+.'            | Prints one byte and stops
            a.tuga | '"Closed"\nSTOP'                           | Closed
            a.tuga | '"Says "hello"\nSTOP'                      | Says "hello"
            a.js   | '/**\n * A script.\n */\npento.stop()'     | A script.
            a.js   | '/* One line. */\npento.stop()'            | One line.
            """)
    void theDescriptionIsTheFirstComment(String file, String text, String description) {
        sandbox.write(file, text);
        assertThat(entries()).extracting(ProgramList.Entry::description).containsExactly(description);
    }

    @ParameterizedTest
    @CsvSource({":", "'\"'"})
    void aCalculatorFileIsDescribedByTheCommentAfterItsIcon(String iconMark) {
        sandbox.write(
                        "star.tuga",
                        "0TUGA\n" + iconMark + "B4".repeat(128) + "\n\"Draws a star, turning 144°\nRIGHT 144\n")
                .pento("tuga", "convert", "star.tuga", "-o", "STAR.8xp")
                .succeeded();
        assertThat(entries())
                .extracting(ProgramList.Entry::language, ProgramList.Entry::description)
                .hasSize(2)
                .containsOnly(tuple("tuga", "Draws a star, turning 144°"));
    }

    @Test
    void otherFilesWithTheSameExtensionsAreLeftOutButDamagedProgramsAreNot() throws IOException {
        sandbox.write("basic.tuga", "Disp A\nDisp B\n")
                .pento("tuga", "convert", "basic.tuga", "-o", "BASIC.8xp")
                .succeeded();
        Files.delete(sandbox.path("basic.tuga"));
        sandbox.write("CUT.8xp", Arrays.copyOf(Files.readAllBytes(sandbox.path("BASIC.8xp")), 60))
                .write("broken.cg", "oops")
                .write("notes.txt", "Just some notes.\n")
                .write("empty.txt", "")
                .write("build.js", "console.log(1)")
                .write(".hidden.cg", Games.DOT)
                .write("a/walk.txt", "PROG STEP\n".getBytes(StandardCharsets.UTF_16))
                .write("a/STEP.txt", "FORWARD 9\nRET\n")
                .write("a/b/deep.cg", Games.DOT);
        assertThat(entries())
                .extracting(entry -> sandbox.path("").relativize(entry.file()).toString())
                .containsExactly("broken.cg", "CUT.8xp", "a/STEP.txt", "a/walk.txt");
    }

    @Test
    void theExampleGamesComeFirstAndTheRestByLanguage() {
        List<ProgramList.Entry> entries = ProgramList.of(Project.EXAMPLES).entries();
        List<ProgramList.Entry> games =
                entries.stream().takeWhile(ProgramList.Entry::isGame).toList();

        assertThat(games)
                .extracting(ProgramList.Entry::file)
                .containsAll(ExampleGame.ALL.stream()
                        .map(game -> Project.EXAMPLES.resolve(game.path()))
                        .toList());
        assertThat(entries.subList(games.size(), entries.size()))
                .noneMatch(ProgramList.Entry::isGame)
                .extracting(ProgramList.Entry::language)
                .contains("tetromino", "tuga")
                .isSorted();
        assertThat(games).extracting(ProgramList.Entry::language).doesNotContain("tetriscript", "tetromino");
    }

    private List<ProgramList.Entry> entries() {
        return ProgramList.of(sandbox.path("")).entries();
    }
}
