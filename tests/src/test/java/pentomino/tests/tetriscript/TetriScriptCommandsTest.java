package pentomino.tests.tetriscript;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

class TetriScriptCommandsTest {
    private Sandbox sandbox;

    @BeforeEach
    void makeSandbox(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
    }

    @Test
    void assembledDropsPlayBackTheirInstructions() {
        Random random = new Random(5);
        for (int i = 0; i < 10; i++) {
            String code = balanced(random, 3000);
            sandbox.write("rows.tsc", Listings.of(code));
            command("assemble", "rows.tsc", "-o", "drops.tsc").succeeded();

            assertThat(command("disassemble", "drops.tsc").succeeded().out().replace("\n", ""))
                    .isEqualTo(code.replace("_", ""));
            command("disassemble", "drops.tsc", "-o", "again.tsc").succeeded();
            assertThat(command("assemble", "again.tsc").out())
                    .isEqualTo(command("assemble", "rows.tsc").succeeded().out());
        }
    }

    @Test
    void eachInstructionIsNamedAtItsFirstDrop() {
        Result result = sandbox.pentoWithInput(
                "a dot: .".getBytes(StandardCharsets.UTF_8), List.of("tetriscript", "assemble", "-"));

        assertThat(result.succeeded().out().lines())
                .containsExactly("O L 1 0 ; OUT", "G S 1 1", "B J 2 2", "R Z 0 4", "R Z 0 6", "O L 3 8", "B J 2 1");
    }

    @Test
    void aListingCountsRunsAndIndentsLoops() {
        sandbox.write("p.b", "++\n+[-]");

        assertThat(command("disassemble", "p.b", "--listing").succeeded().out().getBytes(StandardCharsets.ISO_8859_1))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo("R G Y ; INC ×3\nG B R ; LOOP START\n  R G C ; DEC\nB R G ; LOOP END\n");
    }

    @Test
    void disassemblingPlaysOnTheFieldThatTheOptionsGive() {
        sandbox.write("p.tsc", "Y O 0 0\nY O 0 2\n");

        assertThat(command("disassemble", "p.tsc", "--listing", "--tetriscript.Width=4")
                        .out())
                .startsWith("Y Y Y ; NOP");
        assertThat(command("disassemble", "p.tsc").err()).contains("no row was cleared");
        assertThat(command("disassemble", "p.tsc", "--tetriscript.Width=2").status())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({
        "p.b, +], p.b:1:2: error: unmatched LOOP END",
        "p.tsc, C C C, not an opcode",
        "p.tsc, R G, expected 4 words",
        "p.tsc, Y O 0 0, drops already"
    })
    void aFaultWritesNothing(String name, String program, String message) {
        sandbox.write(name, program);

        Result result = command("assemble", name, "-o", "out.tsc");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains(message);
        assertThat(sandbox.path("out.tsc")).doesNotExist();
    }

    @Test
    void dropsTooLongToLoadAreRefused() {
        sandbox.write("p.tsc", "R G Y ; x1000000\n".repeat(5));

        assertThat(command("assemble", "p.tsc").err()).contains("p.tsc:5:1: error", "256 MiB");
    }

    private Result command(String... arguments) {
        return sandbox.pento(
                Stream.concat(Stream.of("tetriscript"), Stream.of(arguments)).toArray(String[]::new));
    }

    private static String balanced(Random random, int length) {
        StringBuilder code = new StringBuilder();
        int depth = 0;
        while (code.length() < length) {
            char command = Listings.COMMANDS.charAt(random.nextInt(Listings.COMMANDS.length()));
            if (command != ']' || depth > 0) {
                depth += command == '[' ? 1 : command == ']' ? -1 : 0;
                code.append(command);
            }
        }
        return code + "]".repeat(depth);
    }
}
