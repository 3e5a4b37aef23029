package pentomino.support.nodes.controlflow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Where a program's subroutines start and its loops lie, for a {@link JumpTable} to cut it by. A language reports its labels,
 * calls and jumps, each by the index of an instruction.
 */
public final class Outline {
    private static final int NO_JUMP = -1;

    private final Map<Integer, String> called = new HashMap<>();
    private final Map<Integer, String> labelsAfterEnds = new HashMap<>();
    private final BitSet jumpedTo = new BitSet();
    private final int[] targets;

    public Outline(int instructionCount, String firstName) {
        targets = new int[instructionCount];
        Arrays.fill(targets, NO_JUMP);
        called.put(0, firstName);
    }

    public void addCall(int target, String label) {
        called.put(target, label);
    }

    public void addJump(int from, int to) {
        targets[from] = to;
        jumpedTo.set(to);
    }

    /** A label that the instruction before it never runs on into. */
    public void addLabelAfterEnd(int index, String label) {
        labelsAfterEnds.putIfAbsent(index, label);
    }

    /**
     * The name of each subroutine, by the index where it starts. Besides a called label, that is one that the code above it
     * cannot reach and does not enclose: it must be for computed or outside calls, or be the main loop after a subroutine.
     */
    Map<Integer, String> subroutines() {
        Map<Integer, String> names = new HashMap<>(called);
        Set<Integer> reached = new HashSet<>();
        int furthest = 0;
        for (int i = 0; i < targets.length; i++) {
            String label = labelsAfterEnds.get(i);
            if (label != null && !reached.contains(i) && (i > furthest || !jumpedTo.get(i))) {
                names.putIfAbsent(i, label);
            }
            if (names.containsKey(i)) {
                reached = new HashSet<>();
                furthest = i;
            }
            reached.add(targets[i]);
            furthest = Math.max(furthest, targets[i]);
        }
        return names;
    }

    /** For each index, how many loops a cut just before it would break. */
    int[] loopsBrokenByCut() {
        int[] broken = new int[targets.length + 1];
        for (int i = 0; i < targets.length; i++) {
            if (targets[i] != NO_JUMP && targets[i] <= i) {
                broken[targets[i] + 1]++;
                broken[i + 1]--;
            }
        }
        for (int i = 1; i < broken.length; i++) {
            broken[i] += broken[i - 1];
        }
        return broken;
    }
}
