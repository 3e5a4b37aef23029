package pentomino.tests.computer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

/** The cycle, the devices and the commands, on the {@link SmallComputer}. */
class ComputerTest {
    /** In each frame it counts in the well's last cell, and copies the six keys to the start of its first row. */
    static final String KEY_DISPLAY = """
            segment 0016 row: 00
            segment 00F0 count: 00
            segment 00FD done: 00 left: 00 right: 00
            main:
              SMN left    LDA SMN row   STA
              SMN right   LDA SMN row+1 STA
              SMN start+3 LDA SMN row+2 STA
              SMN start   LDA SMN row+3 STA
              SMN start+1 LDA SMN row+4 STA
              SMN start+2 LDA SMN row+5 STA
              SMN count LDA INC STA
              SMN done SEA 01 STA
              JMP main
            segment 0170 start: 00 00 00 00
            """;

    private static final String STORE = "00 00 00 cell: 00 main: SEA 29 INC SMN cell STA stop: JMP stop";

    private Sandbox sandbox;

    @BeforeEach
    void writeComputer(@TempDir Path folder) {
        sandbox = SmallComputer.writeTo(new Sandbox(folder));
    }

    @Test
    void theRegisterChangesEndsAndAStoreIsOneCycleLate() throws IOException {
        String program = "5029132f00033020000b";
        assertThat(run(STORE, "--tetromino.Cycles=0"))
                .containsEntry(
                        "array",
                        "00000000" + program + "0000" + "000000000000" + "0004" + "0000" + "000d" + "00".repeat(9))
                .containsEntry("status", "stopped");
        assertThat(run(STORE, "--tetromino.Cycles=4")).containsEntry("memory", "00000000" + program);
        assertThat(run(STORE, "--tetromino.Cycles=5"))
                .containsEntry("cycles", 5)
                .containsEntry("frames", 0)
                .containsEntry("memory", "0000002a" + program)
                .containsEntry("registers", Map.of("A", 42, "B", 0, "M", 0, "N", 3, "P", 11, "R", 0, "n", 0, "z", 0))
                .containsEntry(
                        "array",
                        "000000" + "20000b2a0000000b00000000" + "00030000002a000000" + "2a" + program + "0000");
    }

    @Test
    void anEditedStructureOrProgramChangesTheMachine() throws IOException {
        sandbox.write("BUMP.t", Files.readString(sandbox.path("ts/STEP.t")));
        assertThat(registers(run(STORE, "--tetromino.Cycles=2")))
                .containsEntry("A", 41)
                .containsEntry("z", 1);
        sandbox.write("DECODE_EXECUTE_SET.mc", "UP 20");
        assertThat(registers(run(STORE, "--tetromino.Cycles=7")))
                .containsEntry("A", 0)
                .containsEntry("B", 7);
    }

    @Test
    void randomProgramsEndAlikeOnBothEngines() throws IOException {
        Random random = new Random(3);
        for (int i = 0; i < 3; i++) {
            String program = IntStream.range(0, 24)
                            .mapToObj(line -> "at" + line + ": " + randomStatement(random) + "\n")
                            .collect(Collectors.joining())
                    + "JMP at0";
            assertThat(run(program, "--tetromino.Cycles=401"))
                    .as(program)
                    .isEqualTo(run(program, "--tetromino.Cycles=401", "--tetromino.Engine=plain"));
        }
    }

    @Test
    void keysAreWrittenBeforeEachFrameAndThreeOfThemOnlyOnce() {
        sandbox.write("main.asm", KEY_DISPLAY).write("keys", """
                1 press RIGHT
                2 down LEFT
                2 down ENTER
                3 down DOWN
                3 down Z
                4 down X
                4 down RIGHT
                5 up ENTER
                5 up LEFT
                6 press ENTER
                """).write("watch.js", """
                const game = pento.load('main.asm');
                const keys = () => [0, 1, 2, 3, 4, 5].map(x => pento.pixel(x, 0) === pento.pixel(9, 0) ? 0 : 1).join('');
                pento.onFrame(() => console.log(keys(), game.variables.count));
                game.run();
                """);
        assertThat(sandbox.pento("run", "watch.js", "--headless", "--keys", "keys", "--frames", "6")
                        .succeeded()
                        .out())
                .isEqualTo("""
                000000 1
                100100 2
                101010 3
                111001 4
                011000 5
                011100 6
                """);
    }

    @Test
    void aScreenshotIsTheWellAndARecordingTheWindow() throws IOException {
        run(KEY_DISPLAY, "--frames", "12", "--screenshot", "well.png", "--record", "game.gif");
        assertThat(sandbox.json("state.json")).containsEntry("cycles", 12 * 32);
        assertThat((List<?>) sandbox.json("state.json").get("well"))
                .hasSize(20)
                .last()
                .isEqualTo("0000000004");
        assertThat(sandbox.image("well.png").getWidth()).isEqualTo(10);
        assertThat(sandbox.image("well.png").getRGB(9, 19) & 0xffffff)
                .as("12 is an O")
                .isEqualTo(0xffde00);
        assertThat(sandbox.image("game.gif").getWidth()).isEqualTo(640);
    }

    @Test
    void withoutTheDevicesAFrameIsACycle() throws IOException {
        assertThat(run(STORE + " segment 0173", "--frames", "5")).containsEntry("cycles", 5);
    }

    @Test
    void aScriptReadsAndWritesRegistersAndLabelledBytes() {
        sandbox.write("main.asm", "cell: 00 main: SMN cell LDA INC STA stop: JMP stop")
                .write("main.js", """
                const program = pento.load('main.asm');
                program.variables.cell = 41;
                program.run();
                console.log(program.variables.cell, program.variables.P);
                program.variables.A = 256;
                """);
        Result result = sandbox.pento("run", "main.js", "--headless", "--frames", "9");
        assertThat(result.out()).isEqualTo("42 7\n");
        assertThat(result.err()).contains("A holds a whole number from 0 to 255, not the number 256");
    }

    @Test
    void assembleNeedsNoComputerAndWritesNothingAfterAnError(@TempDir Path bare) {
        Sandbox alone = new Sandbox(bare).write("a.asm", "01 main: JMP main").write("bad.asm", "JMP one\nJMP two");
        assertThat(alone.pento("tetromino", "assemble", "a.asm", "-o", "a.bin")).isEqualTo(new Result(0, "", ""));
        assertThat(alone.path("a.bin")).hasBinaryContent(new byte[] {1, 0x20, 0, 1, 0, 1});
        Result failed = alone.pento("tetromino", "assemble", "bad.asm", "-o", "bad.bin");
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.err()).startsWith("bad.asm:1:5: error: undefined constant or label: ONE");
        assertThat(alone.path("bad.bin")).doesNotExist();
        assertThat(alone.pento("run", "a.asm", "--headless").err()).contains("there is no computer", "--path");
    }

    @Test
    void checkReportsEveryFaultAndThoseOfTheComputer() {
        sandbox.write("a.asm", "JPM top\ntop: SEA top\nSEB 1\n");
        Result result = sandbox.pento("check", "a.asm");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("a.asm:1:1: error", "a.asm:2:10: warning", "a.asm:3:5: error");
        sandbox.write("a.asm", "INC INC").write("mc/FETCH.mc", "UP 0\nUP 23");
        assertThat(sandbox.pento("check", "a.asm").err())
                .startsWith("mc/FETCH.mc:2:1: error: UP needs byte 25, but the last is 24");
        assertThat(sandbox.write("a.asm", "; nothing").pento("check", "a.asm").err())
                .contains("at least one byte");
    }

    @Test
    void aFrameThatNeverEndsCanBeStopped() throws IOException {
        sandbox.write("main.asm", "main: JMP main segment 0174");
        assertThat(sandbox.pento("run", "main.asm", "--headless", "--timeout", "2", "--dump-state", "state.json")
                        .status())
                .isEqualTo(124);
        assertThat(sandbox.json("state.json")).containsEntry("frames", 0).containsEntry("status", "stopped");
    }

    @Test
    void allOf64KiBIsMemory() throws IOException {
        Map<String, Object> state =
                run("segment FFF0 main: SMN last LDA INC STA JMP main segment FFFF last: 07", "--tetromino.Cycles=25");
        assertThat((String) state.get("memory")).hasSize(2 << 16).endsWith("0c");
    }

    @Test
    void aCycleOfTooManyLookupsIsRefused() {
        sandbox.write("main.asm", "segment FFFF").write("FETCH.mc", "UP 0 ".repeat(600));
        assertThat(sandbox.pento("run", "main.asm", "--headless").err()).contains("more than 33554432 look-ups");
    }

    private static String randomStatement(Random random) {
        String place = "at" + random.nextInt(24);
        return List.of("INC", "INC", "LDA", "STA", "TAN", "SEA 13", "SMN " + place, "SEA FE INC INC BNE " + place)
                .get(random.nextInt(8));
    }

    @SuppressWarnings("unchecked") // JSON objects have string keys
    private static Map<String, Object> registers(Map<String, Object> state) {
        return (Map<String, Object>) state.get("registers");
    }

    private Map<String, Object> run(String program, String... options) throws IOException {
        Stream<String> command = Stream.of("run", "main.asm", "--headless", "--dump-state", "state.json");
        sandbox.write("main.asm", program)
                .pento(Stream.concat(command, Stream.of(options)).toArray(String[]::new))
                .succeeded();
        return sandbox.json("state.json");
    }
}
