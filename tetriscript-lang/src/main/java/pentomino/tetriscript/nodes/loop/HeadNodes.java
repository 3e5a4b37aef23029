package pentomino.tetriscript.nodes.loop;

import pentomino.tetriscript.optimizer.Operation;
import pentomino.tetriscript.runtime.Execution;

/** What optimised code does besides arithmetic and loops: moves, input and output. */
public final class HeadNodes {
    private HeadNodes() {}

    public static final class Move extends TapeNode {
        private final int distance;

        public Move(int distance) {
            this.distance = distance;
        }

        @Override
        int execute(Execution run, byte[] cells, int head) {
            return head + distance;
        }
    }

    public static final class InOut extends TapeNode {
        private final int shift;
        private final Operation.InOut operation;

        public InOut(int shift, Operation.InOut operation) {
            this.shift = shift;
            this.operation = operation;
        }

        @Override
        int execute(Execution run, byte[] cells, int head) {
            run.tape().setHead(head + shift);
            run.ports().transfer(this, run.tape(), operation.reads(), operation.count());
            return head + shift;
        }
    }
}
