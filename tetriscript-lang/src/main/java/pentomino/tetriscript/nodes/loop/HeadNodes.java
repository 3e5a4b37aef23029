package pentomino.tetriscript.nodes.loop;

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

    public static final class Write extends TapeNode {
        private final int shift;
        private final int count;

        public Write(int shift, int count) {
            this.shift = shift;
            this.count = count;
        }

        @Override
        int execute(Execution run, byte[] cells, int head) {
            run.tape().setHead(head + shift);
            run.ports().write(this, run.tape(), count);
            return head + shift;
        }
    }

    public static final class Read extends TapeNode {
        private final int shift;
        private final int count;

        public Read(int shift, int count) {
            this.shift = shift;
            this.count = count;
        }

        @Override
        int execute(Execution run, byte[] cells, int head) {
            run.tape().setHead(head + shift);
            run.ports().read(this, run.tape(), count);
            return head + shift;
        }
    }
}
