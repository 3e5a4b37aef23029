package pentomino.tetromino.runtime;

import java.util.Random;
import pentomino.tetromino.parser.Piece;

/** Crowded little structures, whose pieces meet overhangs, floating inputs and each other. */
public final class RandomStructures {
    private static final int HALF_WIDTH = 9;
    private static final int HEIGHT = 14;

    private RandomStructures() {}

    public static String drops(Random random, int count) {
        StringBuilder text = new StringBuilder();
        for (int drop = 0; drop < count; drop++) {
            text.append(Piece.values()[random.nextInt(Piece.values().length)].mnemonic());
            int numbers = 1 + random.nextInt(random.nextBoolean() ? 3 : 7);
            for (int i = 0; i < numbers; i++) {
                text.append(' ').append(i % 2 == 0 ? column(random) : row(random));
            }
            text.append('\n');
        }
        return text.toString();
    }

    /** As many outputs as inputs. */
    public static String terminals(Random random, int count) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 2 * count; i++) {
            text.append(i < count ? "in n" : "out n").append(i);
            for (int box = random.nextInt(3); box >= 0; box--) {
                text.append(range(column(random), random)).append(range(row(random), random));
            }
            text.append('\n');
        }
        return text.toString();
    }

    /** Now and then far off, across a gap that the simulators leap. */
    private static int column(Random random) {
        return random.nextInt(-HALF_WIDTH, HALF_WIDTH + 1) * (random.nextInt(8) == 0 ? 7 : 1);
    }

    /** Now and then about row 64, where one band of a column ends. */
    private static int row(Random random) {
        return random.nextInt(-3, HEIGHT) + (random.nextInt(12) == 0 ? 58 : 0);
    }

    private static String range(int from, Random random) {
        return " " + from + (random.nextInt(4) == 0 ? ".." + (from + random.nextInt(-2, 3)) : "");
    }
}
