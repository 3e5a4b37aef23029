package pentomino.tests.tuga;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;
import pentomino.tuga.calculator.CalculatorFile;

/** Calculator files that other tools wrote: all their tokens, their kinds and their faults. */
class TugaCalculatorFilesTest {
    private static final List<String> PREFIXES =
            List.of("5c", "5d", "5e", "60", "61", "62", "63", "7e", "aa", "bb", "ef");
    private static final String INC_A = "494e432941";
    private static final int TYPE_AT = 59;
    private static final int TOKENS_BUT_THE_LINE_END = 808;

    private Sandbox sandbox;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            42621a62346224 => Best
            de41bb7abb9fbbf0 => Disp Aéα×
            ef41ef4fefa6 => BLUEDARKGRAYpiecewise(
            5c005e10630a7e0f => [A]Y₁XminTime
            bbd7 => ∖
            41f0f032 => A^\\^2
            """)
    void tokensReadAsTheCalculatorShowsThem(String tokens, String text) throws IOException {
        assertThat(textOf(tokens)).isEqualTo(text + "\n");
    }

    @Test
    void everyCodeSurvivesAsText() throws IOException {
        List<String> codes = new ArrayList<>();
        for (int value = 0; value < 256; value++) {
            String last = HexFormat.of().toHexDigits((byte) value);
            PREFIXES.forEach(prefix -> codes.add(prefix + last));
            if (!PREFIXES.contains(last) && !last.equals("3f")) {
                codes.add(last);
            }
        }
        // Each is inside a label, so that no space around it is trimmed.
        String text = textOf(codes.stream().map(code -> "3e51" + code + "51").collect(Collectors.joining("3f")));
        List<String> lines = text.lines().toList();
        assertThat(lines).hasSameSizeAs(codes);
        List<String> unassigned = lines.stream()
                .filter(line -> line.matches(":Q[\uE000-\uF8FF]Q"))
                .toList();
        assertThat(unassigned).doesNotHaveDuplicates().hasSize(codes.size() - TOKENS_BUT_THE_LINE_END);

        sandbox.pento("tuga", "convert", "a.tuga", "-o", "B.8xp").succeeded();
        String again = textOf(tokensOf("B.8xp"));
        assertThat(again.replace("\\", "")).isEqualTo(text.replace("\\", ""));
    }

    @Test
    void unassignedCodesAreDifferentLabelsAndConvertBack() throws IOException {
        String tokens = "3aefff3f3eeffe3f53544f503f3eefff3f" + INC_A;
        textOf(tokens);
        assertThat(valueOfA("A.8xp")).isEqualTo(1);
        sandbox.pento("tuga", "convert", "a.tuga", "-o", "B.8xp").succeeded();
        assertThat(tokensOf("B.8xp")).isEqualTo(tokens);
    }

    @Test
    void wordsThatTextCannotKeepAreNamedAndACalculatorFileKeepsThem() throws IOException {
        sandbox.write("A.8xp", program("deef426212"));
        assertThat(sandbox.pento("tuga", "convert", "A.8xp").err()).contains("spell out", "Disp RED");
        sandbox.pento("tuga", "convert", "A.8xp", "-o", "B.8xp", "--header").succeeded();
        assertThat(tokensOf("B.8xp")).startsWith("3054554741").endsWith("3ed53fdeef426212");
    }

    @Test
    void aWrongChecksumIsOneWarningWhereverTheFileIsRead() {
        byte[] sprites = program("010107");
        sprites[TYPE_AT] = 0x15;
        byte[] file = program(INC_A + "3f83");
        file[file.length - 1]++;
        sandbox.write("A.8xp", file).write("S.8xv", sprites);
        sandbox.write("main.tuga", "PROG A\nPROG A\nLOADSPRITES \"S\nLOADSPRITES \"S");
        assertThat(sandbox.pento("run", "main.tuga", "--headless")
                        .succeeded()
                        .err()
                        .lines())
                .filteredOn(line -> line.contains("warning: the file's checksum is wrong"))
                .map(line -> line.substring(0, 5))
                .containsExactly("A.8xp", "S.8xv");
        assertThat(sandbox.pento("check", "A.8xp").succeeded().err()).containsOnlyOnce("checksum");
        assertThat(sandbox.pento("tuga", "convert", "A.8xp").succeeded().err()).containsOnlyOnce("checksum");
        sandbox.write("A.8xp", program(INC_A));
        assertThat(sandbox.pento("run", "A.8xp", "--headless").succeeded().err())
                .isEmpty();
    }

    @Test
    void aTi83ProgramRunsAndConverts() throws IOException {
        String entry = "12000b0003000541000000000000000300010041";
        byte[] start = ("**TI83**\u001a\n" + "\0".repeat(43)).getBytes(StandardCharsets.US_ASCII);
        String file = HexFormat.of().formatHex(start) + entry + "9900";
        sandbox.write("A.83P", HexFormat.of().parseHex(file));
        assertThat(sandbox.pento("tuga", "convert", "A.83P")).isEqualTo(new Result(0, "A\n", ""));
        assertThat(valueOfA(signed("B.83p", "**TI83**"))).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "A.82p, **TI82**, TI-82",
        "A.8xp, **TI86**, TI-86",
        "A.txt, **TI92P*, Voyage 200",
        "A.8ek, **TIFL**, Flash application",
        "A.83p, nonsense, does not start with"
    })
    void otherFilesAreRefusedByName(String name, String signature, String reason) {
        Result result = sandbox.pento("tuga", "convert", signed(name, signature));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(name, reason);
    }

    @Test
    void machineCodeAndOtherModelsAreNotWritten() {
        sandbox.write("A.8xp", program("ef7b00c3")).write("a.tuga", "INC A");
        assertThat(sandbox.pento("tuga", "convert", "A.8xp", "-o", "b.tuga").err())
                .contains("compiled assembly");
        assertThat(sandbox.pento("tuga", "convert", "a.tuga", "-o", "A.83p").err())
                .contains("cannot write A.83p");
        assertThat(sandbox.path("b.tuga")).doesNotExist();
        assertThat(sandbox.path("A.83p")).doesNotExist();
    }

    private static byte[] program(String tokens) {
        return CalculatorFile.ofProgram("A", HexFormat.of().parseHex(tokens));
    }

    private String signed(String name, String signature) {
        byte[] file = program(INC_A);
        System.arraycopy(signature.getBytes(StandardCharsets.US_ASCII), 0, file, 0, signature.length());
        sandbox.write(name, file);
        return name;
    }

    private String textOf(String tokens) throws IOException {
        sandbox.write("A.8xp", program(tokens))
                .pento("tuga", "convert", "A.8xp", "-o", "a.tuga")
                .succeeded();
        return Files.readString(sandbox.path("a.tuga"));
    }

    private String tokensOf(String name) throws IOException {
        return HexFormat.of()
                .formatHex(CalculatorFile.programIn(Files.readAllBytes(sandbox.path(name)))
                        .body());
    }

    private int valueOfA(String name) throws IOException {
        sandbox.pento("run", name, "--headless", "--dump-state", "state.json").succeeded();
        return ((Number) ((Map<?, ?>) sandbox.json("state.json").get("variables")).get("A")).intValue();
    }
}
