package pentomino.tetriscript.nodes;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import pentomino.tetriscript.optimizer.Operation;
import pentomino.tetriscript.runtime.Run;

/** What optimised code does between loops: arithmetic at offsets from the head, moves, input and output. */
final class CellNodes {
    private CellNodes() {}

    static final class Add extends TapeNode {
        private final int offset;
        private final int amount;

        Add(Operation.Add add) {
            this.offset = add.offset();
            this.amount = add.amount();
        }

        @Override
        int execute(Run run, byte[] cells, int head) {
            cells[head + offset] += (byte) amount;
            return head;
        }
    }

    static final class Store extends TapeNode {
        private final int offset;
        private final byte value;

        Store(Operation.Store store) {
            this.offset = store.offset();
            this.value = (byte) store.value();
        }

        @Override
        int execute(Run run, byte[] cells, int head) {
            cells[head + offset] = value;
            return head;
        }
    }

    /** The commonest multiplication, which has one target. */
    static final class Transfer extends TapeNode {
        private final int source;
        private final int target;
        private final int factor;
        private final byte leaves;

        Transfer(Operation.Multiply multiply) {
            this.source = multiply.offset();
            this.target = source + multiply.terms().getFirst().distance();
            this.factor = (byte) multiply.terms().getFirst().factor();
            this.leaves = (byte) multiply.leaves();
        }

        @Override
        int execute(Run run, byte[] cells, int head) {
            cells[head + target] += (byte) (cells[head + source] * factor);
            cells[head + source] = leaves;
            return head;
        }
    }

    static final class Multiply extends TapeNode {
        private final int source;
        private final byte leaves;

        @CompilationFinal(dimensions = 1)
        private final int[] targets;

        @CompilationFinal(dimensions = 1)
        private final byte[] factors;

        Multiply(Operation.Multiply multiply) {
            this.source = multiply.offset();
            this.leaves = (byte) multiply.leaves();
            this.targets = new int[multiply.terms().size()];
            this.factors = new byte[targets.length];
            for (int i = 0; i < targets.length; i++) {
                targets[i] = source + multiply.terms().get(i).distance();
                factors[i] = (byte) multiply.terms().get(i).factor();
            }
        }

        @Override
        @ExplodeLoop
        int execute(Run run, byte[] cells, int head) {
            int value = cells[head + source];
            for (int i = 0; i < targets.length; i++) {
                cells[head + targets[i]] += (byte) (value * factors[i]);
            }
            cells[head + source] = leaves;
            return head;
        }
    }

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
