package pentomino.tetriscript.nodes.loop;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import pentomino.tetriscript.optimizer.Operation;
import pentomino.tetriscript.runtime.Execution;
import pentomino.tetriscript.runtime.memory.Tape;

/** Moves in strides to the nearest 0. The zeros in the tape's margin stop it, so it checks its place only at the end. */
public final class ScanNode extends TapeNode {
    /** The average number of strides from which compiled code calls {@link #findZero}, and so stays small. */
    private static final int LONG = 6;

    private final int shift;
    private final int stride;
    private final int margin;
    private final int row;
    private final IterationProfile profile = new IterationProfile();

    public ScanNode(LoopTargets targets, int shift, Operation.Scan scan) {
        this.shift = shift;
        this.stride = scan.stride();
        this.margin = targets.margin();
        this.row = scan.row();
    }

    @Override
    int execute(Execution run, byte[] cells, int from) {
        int start = from + shift;
        int head = start;
        if (CompilerDirectives.inInterpreter() || profile.averagesMoreThan(LONG)) {
            head = findZero(cells, start, stride);
            if (profile.isLearning()) {
                profile.addRun((head - start) / stride);
            }
        } else if (!profile.turnsAgain(cells[start] != 0)) {
            return start;
        } else if (!profile.turnsAgain(cells[start + stride] != 0)) {
            return start + stride;
        } else {
            head += 2 * stride;
            while (profile.turnsAgain(cells[head] != 0)) {
                head += stride;
                if (!profile.turnsAgain(cells[head] != 0)) {
                    break;
                }
                run.tape().setHead(head);
                head += stride;
            }
        }
        if (stride < 0 ? head < margin : head >= cells.length - margin) {
            CompilerDirectives.transferToInterpreter();
            throw beforeLastStride(run.tape(), start, head);
        }
        return head;
    }

    /** The rows take the stride into the margin, since only they can tell if it runs off the tape. */
    private BailoutException beforeLastStride(Tape tape, int start, int end) {
        tape.setHead(end == start ? start : end - stride);
        return new BailoutException(end == start ? row : row + 1);
    }

    @TruffleBoundary
    private static int findZero(byte[] cells, int start, int stride) {
        // The JVM unrolls no loop whose stride is a variable.
        for (int head = start; ; head += 4 * stride) {
            if (cells[head] == 0) {
                return head;
            } else if (cells[head + stride] == 0) {
                return head + stride;
            } else if (cells[head + 2 * stride] == 0) {
                return head + 2 * stride;
            } else if (cells[head + 3 * stride] == 0) {
                return head + 3 * stride;
            }
        }
    }
}
