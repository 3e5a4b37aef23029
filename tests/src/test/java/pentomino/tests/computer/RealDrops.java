package pentomino.tests.computer;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.Collectors;
import pentomino.tests.harness.Sandbox;

/** Compares memory code by its tables with the same code expanded and really dropped. */
final class RealDrops {
    private RealDrops() {}

    /** On random bytes, of which many are 0 or 1. */
    static void assertEqualToTables(Sandbox sandbox, String path, String program, int size, Random random) {
        byte[] bytes = new byte[size];
        for (int i = 0; i < size; i++) {
            bytes[i] = (byte) random.nextInt(random.nextInt(4) == 0 ? 2 : 256);
        }
        String option = "--tetromino.Bytes=" + HexFormat.of().formatHex(bytes);
        sandbox.write("random.mc", program);
        String byTables = sandbox.pento("run", "random.mc", option, "--path", path)
                .succeeded()
                .out();
        String drops = sandbox.pento("tetromino", "expand", "random.mc", option, "--path", path)
                .succeeded()
                .out();
        String bits = sandbox.write("dropped.t", drops)
                .pento("tetromino", "run", "dropped.t", "--engine.Compilation=false")
                .succeeded()
                .out()
                .lines()
                .map(line -> line.substring(line.indexOf('=') + 1))
                .collect(Collectors.joining());
        assertThat(bits)
                .as("%s on %s", program, option)
                .isEqualTo(
                        new BigInteger("1" + byTables.strip(), 16).toString(2).substring(1));
    }
}
