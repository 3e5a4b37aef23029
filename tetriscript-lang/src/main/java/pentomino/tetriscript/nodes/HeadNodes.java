package pentomino.tetriscript.nodes;

import pentomino.tetriscript.runtime.Run;

/** What optimised code does besides arithmetic and loops: moves, input and output. */
final class HeadNodes {
    private HeadNodes() {}

    static final class Move extends TapeNode {
        private final int distance;

        Move(int distance) {
            this.distance = distance;
        }

        @Override
        int execute(Run run, byte[] cells, int head) {
            return head + distance;
        }
    }

    static final class Write extends TapeNode {
        private final int shift;
        private final int count;

        Write(int shift, int count) {
            this.shift = shift;
            this.count = count;
        }

        @Override
        int execute(Run run, byte[] cells, int head) {
            run.tape().setHead(head + shift);
            run.ports().write(this, run.tape(), count);
            return head + shift;
        }
    }

    static final class Read extends TapeNode {
        private final int shift;
        private final int count;

        Read(int shift, int count) {
            this.shift = shift;
            this.count = count;
        }

        @Override
        int execute(Run run, byte[] cells, int head) {
            run.tape().setHead(head + shift);
            run.ports().read(this, run.tape(), count);
            return head + shift;
        }
    }
}
