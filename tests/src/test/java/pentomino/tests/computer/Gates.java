package pentomino.tests.computer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Writes a structure out of NOR gates. A signal is a column. Each gate raises its inputs and a new column to their right above
 * all others, and slides a piece to the new one, which any 1 stops.
 */
final class Gates {
    private static final int PITCH = 5;

    private final StringBuilder text = new StringBuilder();
    private final List<Integer> heights = new ArrayList<>();
    private int level;

    /** The signals of a new input byte, highest bit first. All inputs come before the first gate. */
    int[] input() {
        return IntStream.range(0, Byte.SIZE).map(_ -> node("in", newSignal())).toArray();
    }

    /** Makes the bytes the outputs, and returns the structure. Fewer than eight bits get zeros above them. */
    String output(int[]... bytes) {
        int[] opposites = Arrays.stream(bytes)
                .flatMapToInt(bits -> IntStream.range(Math.min(0, bits.length - Byte.SIZE), bits.length)
                        .map(i -> i < 0 ? -1 : nor(bits[i])))
                .toArray();
        Arrays.stream(opposites).forEach(opposite -> node("out", opposite < 0 ? newSignal() : nor(opposite)));
        return text.toString();
    }

    int nor(int... inputs) {
        int output = newSignal();
        level += 4;
        IntStream.concat(Arrays.stream(inputs), IntStream.of(output)).distinct().forEach(signal -> {
            text.append("il" + (level - heights.get(signal)) + " " + PITCH * signal + " 0  ");
            heights.set(signal, level);
        });
        int start = PITCH * Arrays.stream(inputs).min().orElseThrow() - 2;
        text.append("ih " + start + " " + level + " " + PITCH * output + "\n");
        return output;
    }

    int and(int x, int y) {
        return nor(nor(x), nor(y));
    }

    int same(int x, int y) {
        int neither = nor(x, y);
        return nor(nor(x, neither), nor(y, neither));
    }

    int[] choose(int flag, int[] ifSet, int[] ifClear) {
        int clear = nor(flag);
        return IntStream.range(0, ifSet.length)
                .map(i -> nor(nor(clear, ifSet[i]), nor(flag, ifClear[i])))
                .toArray();
    }

    int equal(int[] x, int[] y) {
        return nor(IntStream.range(0, x.length).map(i -> nor(same(x[i], y[i]))).toArray());
    }

    int equal(int[] x, int constant) {
        return nor(IntStream.range(0, x.length)
                .map(i -> (constant >> (x.length - 1 - i) & 1) == 0 ? x[i] : nor(x[i]))
                .toArray());
    }

    /** The number with a bit added to it or taken from it. */
    int[] count(int[] number, int bit, boolean up) {
        int[] result = new int[number.length];
        int noCarry = nor(bit);
        for (int i = number.length - 1; i >= 0; i--) {
            result[i] = same(number[i], noCarry);
            noCarry = nor(nor(noCarry, up ? result[i] : number[i]));
        }
        return result;
    }

    private int newSignal() {
        heights.add(0);
        return heights.size() - 1;
    }

    private int node(String kind, int signal) {
        text.append(kind + " bit " + PITCH * signal + " " + (heights.get(signal) - 1) + "\n");
        return signal;
    }
}
