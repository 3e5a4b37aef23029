package pentomino.tests.contract;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Makes damaged copies of valid programs, and now and then plain noise. */
public final class Mutator {
    private static final List<String> AWKWARD = List.of(
            "\n",
            "\r",
            "\"",
            "(",
            "[",
            "{",
            "}",
            ",",
            "-",
            "\\",
            "\0",
            "\u00a0",
            "𝑖",
            "99999999999999999999",
            "2147483648",
            "0");

    private Mutator() {}

    public static byte[] mutate(List<String> programs, Random random) {
        if (random.nextInt(10) == 0) {
            byte[] noise = new byte[random.nextInt(200)];
            random.nextBytes(noise);
            return noise;
        }
        return mutate(programs.get(random.nextInt(programs.size())).getBytes(StandardCharsets.UTF_8), random);
    }

    public static byte[] mutate(byte[] valid, Random random) {
        byte[] bytes = valid;
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int start = random.nextInt(bytes.length + 1);
            int end = random.nextInt(20) == 0 ? bytes.length : Math.min(bytes.length, start + random.nextInt(6));
            int from = random.nextInt(valid.length);
            byte[] patch = switch (random.nextInt(4)) {
                case 0 -> new byte[0];
                case 1 -> new byte[] {(byte) random.nextInt(256)};
                case 2 -> AWKWARD.get(random.nextInt(AWKWARD.size())).getBytes(StandardCharsets.UTF_8);
                default -> Arrays.copyOfRange(valid, from, Math.min(valid.length, from + random.nextInt(30)));
            };
            bytes = ByteBuffer.allocate(start + patch.length + bytes.length - end)
                    .put(bytes, 0, start)
                    .put(patch)
                    .put(bytes, end, bytes.length - end)
                    .array();
        }
        return bytes;
    }
}
