package pentomino.tests.tetriscript;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Brainfuck with no optimisation at all, to compare with. */
final class PlainInterpreter {
    private static final int ORIGIN = 1 << 18;

    private final String code;
    private final ByteBuffer input;
    private final byte[] tape = new byte[2 * ORIGIN];
    private final StringBuilder output = new StringBuilder();
    private int pointer;

    PlainInterpreter(String code, byte[] input) {
        this.code = code;
        this.input = ByteBuffer.wrap(input);
    }

    /** Runs until a command after the first few is needed, and returns false if the budget runs out before. */
    boolean run(int commands, int budget) {
        int at = 0;
        for (int left = budget; at < commands; left--, at++) {
            if (left == 0) {
                return false;
            }
            int cell = Byte.toUnsignedInt(tape[ORIGIN + pointer]);
            switch (code.charAt(at)) {
                case '>' -> pointer++;
                case '<' -> pointer--;
                case '+' -> tape[ORIGIN + pointer]++;
                case '-' -> tape[ORIGIN + pointer]--;
                case '.' -> output.append((char) cell);
                case ',' -> tape[ORIGIN + pointer] = input.hasRemaining() ? input.get() : 0;
                case '[' -> at = cell == 0 ? partner(at, 1) : at;
                default -> at = cell != 0 ? partner(at, -1) : at;
            }
        }
        return true;
    }

    String output() {
        return output.toString();
    }

    int pointer() {
        return pointer;
    }

    List<List<Integer>> tape() {
        List<List<Integer>> cells = new ArrayList<>();
        for (int i = 0; i < tape.length; i++) {
            if (tape[i] != 0) {
                cells.add(List.of(i - ORIGIN, Byte.toUnsignedInt(tape[i])));
            }
        }
        return cells;
    }

    private int partner(int bracket, int direction) {
        int depth = 0;
        for (int at = bracket; ; at += direction) {
            depth += code.charAt(at) == '[' ? 1 : code.charAt(at) == ']' ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
    }
}
