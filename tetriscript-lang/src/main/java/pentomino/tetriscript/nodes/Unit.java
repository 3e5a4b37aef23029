package pentomino.tetriscript.nodes;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.Node;
import pentomino.support.nodes.BodyNode;
import pentomino.tetriscript.runtime.Run;
import pentomino.tetriscript.runtime.Tape;

/**
 * A loop, or a part of a long one, as a call target: what is compiled at once, and what a profile names. Compile time
 * grows faster than a unit's size, so units are small and are never inlined.
 */
record Unit(CallTarget target, boolean isLoop) {
    static final int DONE = -1;

    /** Runs from the tape's head, and returns {@link #DONE} or the row of a {@link Handover}. */
    @TruffleBoundary
    int run(Node caller, Run run) {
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

        private final Units units;

        /** The loop's first row, or {@link #DONE} for a part. */
        private final int row;

        @Children
        private final TapeNode[] nodes;

        Body(Units units, int row, TapeNode[] nodes) {
            this.units = units;
            this.row = row;
            this.nodes = nodes;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            if (units.isRetired() && row != DONE) {
                return row;
            }
            Run run = Run.of(frame);
            Tape tape = run.tape();
            int workAtStart = run.work();
            try {
                tape.setHead(TapeNode.executeAll(nodes, run, tape.cells(), tape.head()));
            } catch (Handover handover) {
                CompilerDirectives.transferToInterpreter();
                return handover.row();
            }
            if (CompilerDirectives.hasNextTier() || units.isWatched()) {
                LoopNode.reportLoopCount(this, (run.work() - workAtStart) / WORK_PER_ITERATION);
                run.setWork(workAtStart); // the caller is none the hotter for it
            }
            return DONE;
        }
    }
}
