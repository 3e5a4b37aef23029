package pentomino.tests.computer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pentomino.tests.harness.Project;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

/** Memory code over the examples' structures. */
class MemoryCodeTest {
    private static final List<String> NAMES = List.of("NOT", "DOUBLE", "SWAP", "COPY", "HALF_ADD", "carry");

    private Sandbox sandbox;

    @BeforeEach
    void copyExamples(@TempDir Path folder) throws IOException {
        sandbox = new Sandbox(folder);
        Project.copyFolder(Project.EXAMPLES.resolve("tetromino/ts"), sandbox.path("ts"));
        Project.copyFolder(Project.EXAMPLES.resolve("tetromino/mc"), sandbox.path("mc"));
    }

    @Test
    void randomProgramsReallyDroppedEqualTheirTables() {
        Random random = new Random(4);
        for (int i = 0; i < Integer.getInteger("programs", 6); i++) {
            int size = 2 + random.nextInt(3);
            String program = IntStream.range(0, 8)
                    .mapToObj(_ -> NAMES.get(random.nextInt(NAMES.size())) + " " + random.nextInt(size - 1))
                    .collect(Collectors.joining(" "));
            RealDrops.assertEqualToTables(sandbox, "ts", program, size, random);
        }
    }

    @Test
    void addressesAddUpAndOnlyTheirSumMustBeInRange() {
        sandbox.write("back.mc", "NOT -2147483647")
                .write("far.mc", "back 2147483647")
                .write("nothing.mc", "");
        assertThat(run("far 1 nothing 900 nothing -900").succeeded().out()).isEqualTo("00ff\n");
        assertThat(run("add 1", "--tetromino.Bytes=EEc864dd").succeeded().out()).isEqualTo("ee2c00dd\n");
    }

    @Test
    void aProgramHidesAFunctionOnlyWithinOneFolderOfThePath() {
        sandbox.write("lib/a/NOT.mc", "DOUBLE 0").write("lib/b/NOT.t", "o 0").write("mc/DOUBLE.mc", "");
        assertThat(run("NOT 0", "--tetromino.Bytes=21", "--path", "lib")
                        .succeeded()
                        .out())
                .isEqualTo("42\n");
    }

    @Test
    void aScriptCallsItWithBytes() {
        sandbox.write("main.js", "const add = pento.load('mc/add.mc'); console.log(add('2a17'), add('ff01')); add(7)");
        Result result = sandbox.pento("run", "main.js");
        assertThat(result.out()).isEqualTo("4100 0000\n");
        assertThat(result.err()).contains("add takes one string");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NOT 0 Swap 0     | --tetromino.Bytes=0000 | 1 | main.mc:1:7: error: unknown component: Swap; did you mean SWAP?
            NOT 0 main 0     | --tetromino.Bytes=00   | 1 | main.mc:1:7: error: circular use: main -> main
            flip 0           | --tetromino.Bytes=00   | 1 | main.mc:1:1: error: a function needs 8, 16 or 24 inputs
            NOT 0 carry 1    | --tetromino.Bytes=0000 | 1 | mc/carry.mc:3:1: error: HALF_ADD needs byte 2, but the last is 1
            NOT -1           | --tetromino.Bytes=00   | 1 | main.mc:1:1: error: NOT needs byte -1, but the first is 0
            NOT 16777216     | --tetromino.Bytes=     | 1 | the limit is 16777216 bytes
            NOT 0            | --tetromino.Bytes=123  | 2 | two hexadecimal digits for each byte, not '123'
            NOT 0            | --tetromino.Bytes=0g   | 2 | two hexadecimal digits for each byte, not '0g'
            NOT 0            | --tetromino.Mode=table | 2 | only the modes run and expand
            """)
    void aFaultIsToldBeforeAnyOutput(String program, String option, int status, String message) {
        Result result = run(program, option);
        assertThat(result.err()).contains(message);
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.out()).isEmpty();
    }

    @Test
    void checkReportsTheFaultsOfAllFiles() {
        sandbox.write("main.mc", "nowhere 0\npart 0 part 1\nNOT 1.5\nBAD 0 BAD 1\n")
                .write("part.mc", "NOT 0 0")
                .write("BAD.t", "o");
        Result result = sandbox.pento("check", "main.mc");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()
                        .lines()
                        .filter(line -> line.contains(": error: "))
                        .map(line -> line.split(": ", 2)[0]))
                .containsExactlyInAnyOrder("main.mc:1:1", "part.mc:1:7", "main.mc:3:5", "BAD.t:1:1");
    }

    @Test
    void onlyFunctionsOfTheUsualLayoutAreExpanded() {
        Gates gates = new Gates();
        sandbox.write("CLOSE.t", gates.output(gates.input()));
        assertThat(run("CLOSE 0", "--tetromino.Bytes=a5").succeeded().out()).isEqualTo("a5\n");
        Result result = run("CLOSE 0", "--tetromino.Mode=expand");
        assertThat(result.err()).startsWith("CLOSE.t:").contains("10 columns apart");
        assertThat(result.out()).isEmpty();
    }

    @Test
    void enormousProgramsEndCanBeStoppedOrAreRefused() {
        for (int level = 1; level <= 1001; level++) {
            sandbox.write("tower" + level + ".mc", "tower" + (level - 1) + " 0");
        }
        for (int level = 1; level <= 63; level++) {
            sandbox.write("twice" + level + ".mc", ("twice" + (level - 1) + " 0 ").repeat(2));
        }
        sandbox.write("tower0.mc", "NOT 0").write("twice0.mc", "");
        assertThat(run("twice63 0 tower998 0").succeeded().out()).isEqualTo("ff\n");
        assertThat(run("tower1001 0").err()).contains("programs are nested more than 1000 deep");
        sandbox.write("twice0.mc", "NOT 0");
        assertThat(run("twice62 0", "--timeout", "1").status()).isEqualTo(124);
        assertThat(run("twice63 0").err()).contains("9223372036854775807 look-ups or more");
        assertThat(run("twice40 0", "--tetromino.Mode=expand").err()).contains("more than 2147483647 rows");
    }

    private Result run(String program, String... options) {
        List<String> command = new ArrayList<>(List.of("run", "main.mc"));
        command.addAll(List.of(options));
        return sandbox.write("main.mc", program).pento(command.toArray(String[]::new));
    }
}
