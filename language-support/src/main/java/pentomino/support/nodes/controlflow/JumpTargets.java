package pentomino.support.nodes.controlflow;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import java.util.Arrays;

/** Where each instruction of a region has jumped to within it, by index. Compiled code takes these for constants. */
final class JumpTargets {
    /** The index of an imagined instruction that jumps to the entry, which lets one loop serve all entries. */
    static final int ENTRY = -1;

    private static final int[] NONE = {};

    @CompilationFinal(dimensions = 2)
    private final int[][] targets;

    JumpTargets(int instructionCount) {
        targets = new int[instructionCount - ENTRY][];
        Arrays.fill(targets, NONE);
    }

    int[] of(int index) {
        return targets[index - ENTRY];
    }

    void add(int index, int target) {
        for (int known : of(index)) {
            if (known == target) {
                return;
            }
        }
        append(index, target);
    }

    private synchronized void append(int index, int target) {
        int[] grown = Arrays.copyOf(of(index), of(index).length + 1);
        grown[grown.length - 1] = target;
        targets[index - ENTRY] = grown;
    }
}
