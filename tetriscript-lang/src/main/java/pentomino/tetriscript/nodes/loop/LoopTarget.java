package pentomino.tetriscript.nodes.loop;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.Node;
import pentomino.support.nodes.BodyNode;
import pentomino.tetriscript.runtime.Execution;
import pentomino.tetriscript.runtime.memory.Tape;

/**
 * A loop, or a part of a long one, as a call target: one compilation unit, and what a profile names. Compile time
 * grows faster than a unit's size, so units are small and are never inlined.
 */
public record LoopTarget(CallTarget target, boolean isLoop) {
    public static final int DONE = -1;

    /** Runs from the tape's head, and returns {@link #DONE} or the row of a {@link BailoutException}. */
    @TruffleBoundary
    public int run(Node caller, Execution run) {
        int result;
        do {
            result = (int) target.call(caller, run.arguments());
            run.keepAlive();
        } while (result == DONE && isLoop && run.tape().get() != 0);
        return result;
    }

    static final class Body extends BodyNode {
        /** How much work counts as one loop iteration towards compiling. */
        private static final int WORK_PER_ITERATION = 16;

        private final LoopTargets targets;

        /** The loop's first row, or {@link #DONE} for a part. */
        private final int row;

        @Children
        private final TapeNode[] nodes;

        Body(LoopTargets targets, int row, TapeNode[] nodes) {
            this.targets = targets;
            this.row = row;
            this.nodes = nodes;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            if (targets.isRetired() && row != DONE) {
                return row;
            }
            Execution run = Execution.of(frame);
            Tape tape = run.tape();
            int workAtStart = run.work();
            try {
                tape.setHead(TapeNode.executeAll(nodes, run, tape.cells(), tape.head()));
            } catch (BailoutException bailout) {
                CompilerDirectives.transferToInterpreter();
                return bailout.row();
            }
            if (CompilerDirectives.hasNextTier() || targets.isWatched()) {
                LoopNode.reportLoopCount(this, (run.work() - workAtStart) / WORK_PER_ITERATION);
                run.setWork(workAtStart); // the caller is none the hotter for it
            }
            return DONE;
        }
    }
}
