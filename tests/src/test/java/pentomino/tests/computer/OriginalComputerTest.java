package pentomino.tests.computer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pentomino.tests.harness.Original;
import pentomino.tests.harness.Project;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

/** The original's own files give the SHA-256 hashes that were recorded from the original. */
class OriginalComputerTest {
    private Sandbox sandbox;
    private Path code;
    private String game;

    @BeforeEach
    void findCheckout(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
        code = Original.folder().resolve("code");
        game = code.resolve("asm/example.asm").toString();
    }

    @Test
    void theGameAssemblesWithNoWarning() throws Exception {
        assertThat(sandbox.pento("check", game)).isEqualTo(new Result(0, "", ""));
        sandbox.pento("tetromino", "assemble", game, "-o", "game.bin").succeeded();
        assertThat(hash(Files.readAllBytes(sandbox.path("game.bin"))))
                .isEqualTo("0c7cc2571e48f6cc3ac1a9ca414dc37585292768adf99c4cb5972d1378149888");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            --tetromino.Cycles=0, fast, 0, 4369fb408944822020e5b9c47a06df6890694ba0e01dece471b9eb46737e3a41
            --tetromino.Cycles=1, fast, 1, adbdcd05a7efc85deb155de08959ebae873e2f24ea8250327ba7d68dd60eaa83
            --tetromino.Cycles=2, fast, 2, 0aaa9d4a2be7eee9998e0003a66e23fcea10eb1acdb4c702e691283e51bf096d
            --tetromino.Cycles=10, fast, 10, 1f17443727606336e40a141ab2d96784c70ddabeb87217d82b4dda865f8a14a6
            --tetromino.Cycles=1000, fast, 1000, 21d7439ec9027cf49487270df4bc034f5631c4d309584c799a6e8203ed6cfda1
            --frames=1, fast, 4, b315628ccb1998f228db37e02ca29135dcfea5a2c3e2bb1186860f21dbf430f5
            --frames=2, fast, 22, fd68998e7b48705c5550969327a74bc234ebd924ebb99813c9e0f67fe0780ad3
            --frames=3, fast, 1474, a10755b63b1032b4df37c60e00b592631417e34341f7d415a2981de21919771a
            --frames=3, plain, 1474, a10755b63b1032b4df37c60e00b592631417e34341f7d415a2981de21919771a
            --frames=4, fast, 1948, 7fae5d5c9e75f125fa9fbe03ddca2d32cff3aeb86c087863bc63f48e329e8851
            --frames=25, fast, 11902, f228d4a853d6db1be5838ad9771cfa8bbbc01f7be8b09a60f430e52132844c58
            --frames=117, fast, 56703, 7ecbc6a8435e0609e4bbbb17c9f0d7e19a24c40dc784350950d0b78f82b34ecc
            --frames=212, fast, 101791, ec0c6809d08d199cd561dd41086540aa2bbe8948d4cd6f375b153ac748c709df
            """)
    void theWholeArrayIsAsRecorded(String limit, String engine, int cycles, String hash) throws Exception {
        assertThat(hash(HexFormat.of().parseHex(arrayAfter(limit, engine, cycles))))
                .isEqualTo(hash);
    }

    @Test
    void theGeneratedCyclesDoWhatTheOriginalsCopiesDo() throws IOException {
        String array = arrayAfter("--tetromino.Cycles=6", "fast", 6);
        for (String cycle : List.of("CYCLE_LEFT", "CYCLE_RIGHT")) {
            array = sandbox.pento("run", code.resolve("mc/" + cycle + ".mc").toString(), "--tetromino.Bytes=" + array)
                    .succeeded()
                    .out()
                    .strip();
        }
        assertThat(array).isEqualTo(arrayAfter("--tetromino.Cycles=8", "fast", 8));
    }

    @Test
    void allItsFunctionsReallyDroppedEqualTheirTables() {
        List<String> functions = new ArrayList<>(Project.filesBelow(code.resolve("luts")).stream()
                .map(file -> file.getFileName().toString().replace(".lut", ""))
                .toList());
        assertThat(functions).hasSize(73);
        Random random = new Random(5);
        Collections.shuffle(functions, random);
        for (int first = 0; first < functions.size(); first += 6) {
            String program = functions.subList(first, Math.min(first + 6, functions.size())).stream()
                    .map(name -> name + " " + random.nextInt(3))
                    .collect(Collectors.joining(" "));
            RealDrops.assertEqualToTables(sandbox, code.toString(), program, 5, random);
        }
    }

    private String arrayAfter(String limit, String engine, int cycles) throws IOException {
        String keys = "--keys=" + Original.GAME_KEYS;
        sandbox.pento("run", game, "--headless", limit, keys, "--tetromino.Engine=" + engine, "--dump-state=state.json")
                .succeeded();
        assertThat(sandbox.json("state.json")).containsEntry("cycles", cycles);
        return (String) sandbox.json("state.json").get("array");
    }

    private static String hash(byte[] bytes) throws Exception {
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    }
}
