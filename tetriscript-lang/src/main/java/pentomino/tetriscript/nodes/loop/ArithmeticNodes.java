package pentomino.tetriscript.nodes.loop;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pentomino.tetriscript.optimizer.Operation;
import pentomino.tetriscript.runtime.Execution;

/** What optimised code does to cells, at offsets from the head. */
public final class ArithmeticNodes {
    private ArithmeticNodes() {}

    public static TapeNode of(Operation.Arithmetic operation) {
        return switch (operation) {
            case Operation.Add add -> new Add(add);
            case Operation.Store store -> new Store(store);
            case Operation.Multiply multiply -> of(multiply);
        };
    }

    private static TapeNode of(Operation.Multiply multiply) {
        List<Operation.Term> terms = multiply.terms();
        if (terms.size() == 1 && terms.getFirst().isPlain()) {
            return new Transfer(multiply);
        }
        return terms.size() <= 2 ? new ShortMultiply(multiply) : new Multiply(multiply);
    }

    private static final class Add extends TapeNode {
        private final int offset;
        private final int amount;

        Add(Operation.Add add) {
            this.offset = add.offset();
            this.amount = add.amount();
        }

        @Override
        int execute(Execution run, byte[] cells, int head) {
            cells[head + offset] += (byte) amount;
            return head;
        }
    }

    private static final class Store extends TapeNode {
        private final int offset;
        private final byte value;

        Store(Operation.Store store) {
            this.offset = store.offset();
            this.value = (byte) store.value();
        }

        @Override
        int execute(Execution run, byte[] cells, int head) {
            cells[head + offset] = value;
            return head;
        }
    }

    /** Empties one cell into another, which is the commonest multiplication. */
    static final class Transfer extends TapeNode {
        private final int source;
        private final int target;
        private final byte leaves;

        private Transfer(Operation.Multiply multiply) {
            this.source = multiply.offset();
            this.target = source + multiply.terms().getFirst().distance();
            this.leaves = (byte) multiply.leaves();
        }

        @Override
        int execute(Execution run, byte[] cells, int head) {
            cells[head + target] += cells[head + source];
            cells[head + source] = leaves;
            return head;
        }

        /** Does what a loop of this node and a stride does, up to the tape's margin. That is how programs move arrays. */
        int sweep(byte[] cells, int start, int stride, int margin) {
            int from = source;
            int to = target;
            byte rest = leaves;
            int head = start;
            while (cells[head] != 0 && head >= margin && head < cells.length - margin) {
                cells[head + to] += cells[head + from];
                cells[head + from] = rest;
                head += stride;
            }
            return head;
        }
    }

    /** Has one or two targets, and so needs no loop. */
    private static final class ShortMultiply extends TapeNode {
        private final int source;
        private final byte leaves;
        private final Target first;
        private final @Nullable Target second;

        ShortMultiply(Operation.Multiply multiply) {
            this.source = multiply.offset();
            this.leaves = (byte) multiply.leaves();
            this.first = Target.of(multiply, 0);
            this.second = multiply.terms().size() > 1 ? Target.of(multiply, 1) : null;
        }

        @Override
        int execute(Execution run, byte[] cells, int head) {
            int value = cells[head + source];
            cells[head + source] = leaves;
            first.write(cells, head, value);
            if (second != null) {
                second.write(cells, head, value);
            }
            return head;
        }
    }

    private static final class Multiply extends TapeNode {
        private final int source;
        private final byte leaves;

        @CompilationFinal(dimensions = 1)
        private final Target[] targets;

        Multiply(Operation.Multiply multiply) {
            this.source = multiply.offset();
            this.leaves = (byte) multiply.leaves();
            this.targets = new Target[multiply.terms().size()];
            Arrays.setAll(targets, i -> Target.of(multiply, i));
        }

        @Override
        @ExplodeLoop
        int execute(Execution run, byte[] cells, int head) {
            int value = cells[head + source];
            cells[head + source] = leaves;
            for (Target target : targets) {
                target.write(cells, head, value);
            }
            return head;
        }
    }

    /** A term, ready to run. The old value is masked, which spares the interpreter a branch, and which the compiler folds. */
    private record Target(int offset, int kept, int factor, int constant) {
        static Target of(Operation.Multiply multiply, int index) {
            Operation.Term term = multiply.terms().get(index);
            return new Target(
                    multiply.offset() + term.distance(), term.keepsValue() ? -1 : 0, (byte) term.factor(), (byte)
                            term.constant());
        }

        void write(byte[] cells, int head, int value) {
            cells[head + offset] = (byte) ((cells[head + offset] & kept) + value * factor + constant);
        }
    }
}
