package pentomino.support.nodes.fastpath;

import static pentomino.support.nodes.fastpath.Action.FAILED;

import org.jspecify.annotations.Nullable;
import pentomino.support.runtime.Machine;

/** One step of a {@link FastPath}. It computes a result from two ints, x and y, and stores it. */
final class Operation {
    // Numbers, not an enum, and the frequent ones first, since C1 tries the cases in turn.
    static final int ADD = 0;
    static final int REMAINDER = 1;
    static final int ELEMENT = 2;
    static final int ACTION = 3;
    static final int STOP = 4;
    static final int MULTIPLY = 5;
    static final int STORE_ELEMENT = 6;
    static final int SUBTRACT = 7;
    static final int ASSIGN = 8;
    static final int EQUAL = 9;
    static final int UNEQUAL = 10;
    static final int LESS = 11;
    static final int AT_LEAST = 12;
    static final int DIVIDE = 13;
    static final int DIVIDE_EXACTLY = 14;
    static final int AND = 15;
    static final int OR = 16;

    final int line;
    final int code;

    // The operands, unpacked. For a literal the word is 0, so the kinds of operand need no test.
    final int xSlot;
    final long xLiteral;
    final int ySlot;
    final long yLiteral;

    int destination;

    /** Whether its result is its line's value. */
    boolean isValue;

    /** What follows, unless it has a branch. */
    Operation next = this;

    @Nullable
    Branch branch;

    int array;

    @Nullable
    Action action;

    Operation(int line, int code, Operand x, Operand y, int destination) {
        this.line = line;
        this.code = code;
        this.xSlot = x.slot();
        this.xLiteral = x.literal();
        this.ySlot = y.slot();
        this.yLiteral = y.literal();
        this.destination = destination;
    }

    /** Gives the result; or changes nothing, and gives a number that is no int. */
    long compute(Machine machine, long[] words, IntArray[] arrays, WordFormat format, int x, int y) {
        return switch (code) {
            case ADD -> (long) x + y;
            case ACTION -> action == null ? FAILED : action.run(machine, x, y);
            case REMAINDER -> x >= 0 && y > 0 ? x % y : FAILED;
            case ELEMENT -> element(arrays[array].full, x);
            case STORE_ELEMENT -> storeElement(arrays[array].full, x, y);
            case STOP -> FAILED;
            case MULTIPLY -> (long) x * y;
            case SUBTRACT -> (long) x - y;
            case ASSIGN -> (words[destination] & format.constantBits()) == 0 ? x : FAILED;
            case EQUAL -> x == y ? 1L : 0L;
            case UNEQUAL -> x != y ? 1L : 0L;
            case LESS -> x < y ? 1L : 0L;
            case AT_LEAST -> x >= y ? 1L : 0L;
            case DIVIDE -> x >= 0 && y > 0 ? x / y : FAILED;
            case DIVIDE_EXACTLY -> x >= 0 && y > 0 && x % y == 0 ? x / y : FAILED;
            case AND -> x != 0 && y != 0 ? 1L : 0L;
            default -> (x | y) != 0 ? 1L : 0L;
        };
    }

    private static long element(int[] elements, int index) {
        return index >= 0 && index < elements.length && elements[index] != IntArray.OTHER ? elements[index] : FAILED;
    }

    private static long storeElement(int[] elements, int index, int value) {
        if (index < 0 || index >= elements.length || value == IntArray.OTHER) {
            return FAILED;
        }
        elements[index] = value;
        return value;
    }
}
