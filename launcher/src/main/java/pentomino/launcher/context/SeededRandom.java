package pentomino.launcher.context;

import java.util.Random;
import java.util.SplittableRandom;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import pentomino.support.files.FileTypes;

/** Gives JavaScript a {@code Math.random} that follows the console's seed. GraalJS has no option for that. */
final class SeededRandom {
    /** The generator is sfc32, and two of its words make one double. It is JavaScript so that it is compiled with its caller. */
    private static final String INSTALLER = """
            (a, b, c, d) => {
              const word = () => {
                const sum = (((a + b) | 0) + d) | 0;
                d = (d + 1) | 0;
                a = b ^ (b >>> 9);
                b = (c + (c << 3)) | 0;
                c = (((c << 21) | (c >>> 11)) + sum) | 0;
                return sum;
              };
              Math.random = { random: () => ((word() >>> 5) * 2 ** 26 + (word() >>> 6)) / 2 ** 53 }.random;
            }""";

    private SeededRandom() {}

    static void install(Context context, long seed) {
        Random words = new Random(new SplittableRandom(seed).nextLong());
        context.eval(Source.newBuilder(FileTypes.JAVASCRIPT, INSTALLER, "Math.random")
                        .internal(true)
                        .buildLiteral())
                .executeVoid(words.nextInt(), words.nextInt(), words.nextInt(), words.nextInt());
    }
}
