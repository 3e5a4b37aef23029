package pentomino.support.nodes.fastpath;

import pentomino.support.runtime.Machine;

/**
 * Runs neighbouring lines as linked {@link Operation}s, with no call for a line or a part of one. That matters since the
 * compiler needs many seconds for all the subroutines of a game.
 *
 * <p>The nodes alone say what a line means. This knows only the plain case, in which every value is an int. On anything else it
 * stops before the line has changed anything, for the line's node to run it.
 *
 * <p>It takes short loops by itself. But it stops after a jump back when that is first taken, and after every one once a loop has
 * run long, so that the nodes can learn of the loop and count its turns toward compilation.
 */
public final class FastPath {
    public static final int MOST_LINES = 4000;

    /** Lines should first run so often as nodes. That specialises them, and spares the work for code that runs once. */
    public static final int RUNS_BEFORE_BUILDING = 16;

    /** A loop that repeats more lines than this in one run is long. */
    public static final int SHORT_LOOP = 500;

    // A result holds the number of lines run, a flag and a line.
    private static final int JUMPED = 1 << 12;
    private static final int COUNT_SHIFT = 13;

    /** The first operation of each line. */
    private final Operation[] lines;

    private final WordFormat format;
    private int mostRepeated = SHORT_LOOP;

    FastPath(Operation[] lines, WordFormat format) {
        this.lines = lines;
        this.format = format;
    }

    /** From the result of a run: the line that must run next, or the one that {@link #hasJumped}. */
    public static int lineOf(int result) {
        return result & (JUMPED - 1);
    }

    /** Whether the line has run, and has jumped back. */
    public static boolean hasJumped(int result) {
        return (result & JUMPED) != 0;
    }

    public static int linesRun(int result) {
        return result >>> COUNT_SHIFT;
    }

    /** Whether a run could take this line. */
    public boolean covers(int line) {
        return lines[line].code != Operation.STOP;
    }

    /** Runs from the start line on: at most as many lines as the path has, plus the spare ones. Its result is an int, to allocate nothing. */
    public int run(Machine machine, long[] words, IntArray[] arrays, int start, int spareLines) {
        int repeated = 0;
        Operation operation = lines[start];
        while (true) {
            long x = words[operation.xSlot] + operation.xLiteral;
            long y = words[operation.ySlot] + operation.yLiteral;
            if (((x | y) & ~Integer.MAX_VALUE) != 0) { // all formats agree on the ints from 0 up

                x = format.numberOf(words[operation.xSlot]) + operation.xLiteral;
                y = format.numberOf(words[operation.ySlot]) + operation.yLiteral;
                if (x != (int) x || y != (int) y) {
                    break;
                }
            }
            long result = operation.compute(machine, words, arrays, format, (int) x, (int) y);
            long word = result;
            if ((result & ~Integer.MAX_VALUE) != 0) {
                if (result != (int) result) {
                    break;
                }
                word &= format.storedBits();
            }
            words[operation.destination] = word;
            if (operation.isValue) {
                words[format.valueSlot()] = word;
            }
            Branch branch = operation.branch;
            if (branch == null) {
                operation = operation.next;
                continue;
            }
            Edge edge = result >= branch.lowest() && result <= branch.highest() ? branch.inside() : branch.outside();
            edge.pass();
            if (edge.value != Edge.NO_VALUE) {
                words[format.valueSlot()] = edge.value;
            }
            repeated += edge.repeated;
            operation = edge.to;
            if (edge.repeated > 0 && (repeated > spareLines || repeated > mostRepeated || edge.passes == 1)) {
                mostRepeated = repeated > SHORT_LOOP ? Integer.MIN_VALUE : mostRepeated;
                return ((operation.line - start + repeated) << COUNT_SHIFT) | JUMPED | edge.from;
            }
        }
        return ((operation.line - start + repeated) << COUNT_SHIFT) | operation.line;
    }
}
