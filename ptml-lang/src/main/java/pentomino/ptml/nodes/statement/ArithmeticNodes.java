package pentomino.ptml.nodes.statement;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.jspecify.annotations.Nullable;
import pentomino.ptml.nodes.expression.OperandNode;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.ptml.runtime.memory.Memory;
import pentomino.ptml.runtime.values.Errors;
import pentomino.support.nodes.controlflow.Transfer;
import pentomino.support.nodes.fastpath.FastPathBuilder;
import pentomino.support.nodes.fastpath.IntOperator;
import pentomino.support.runtime.Machine;

/** The commands that compute a variable from one or two numbers. */
public final class ArithmeticNodes {
    private ArithmeticNodes() {}

    /** Converts as the original's processor does. */
    private static int whole(double value) {
        return Math.abs(value) <= Integer.MAX_VALUE ? (int) value : Integer.MIN_VALUE;
    }

    private abstract static class Operation extends CommandNode {
        private final @Nullable IntOperator operator;
        private final int variable;

        @Child
        private OperandNode left;

        @Child
        private OperandNode right;

        Operation(LineBuilder line, @Nullable IntOperator operator) {
            super(line);
            this.operator = operator;
            this.variable = line.variable(0);
            this.left = line.operand(1);
            this.right = line.count() > 2 ? line.operand(2) : OperandNode.literal(0);
        }

        abstract int apply(int x, int y);

        @Override
        public final boolean onlyComputes() {
            return true;
        }

        @Override
        protected final int describe(FastPathBuilder path) {
            path.store(
                    variable,
                    operator == null
                            ? path.refuse()
                            : path.compute(operator, left.describe(path), right.describe(path)));
            return Transfer.NEXT;
        }

        @Override
        public final int run(PtmlMachine machine) {
            Memory memory = machine.memory();
            memory.set(variable, apply(left.number(memory), right.number(memory)));
            return Transfer.NEXT;
        }
    }

    public static final class Add extends Operation {
        public Add(LineBuilder line) {
            super(line, IntOperator.ADD);
        }

        @Override
        public int execute(VirtualFrame frame, Machine machine) {
            return runLocated(machine);
        }

        @Override
        int apply(int x, int y) {
            return x + y;
        }
    }

    public static final class Subtract extends Operation {
        public Subtract(LineBuilder line) {
            super(line, IntOperator.SUBTRACT);
        }

        @Override
        public int execute(VirtualFrame frame, Machine machine) {
            return runLocated(machine);
        }

        @Override
        int apply(int x, int y) {
            return x - y;
        }
    }

    public static final class Multiply extends Operation {
        public Multiply(LineBuilder line) {
            super(line, IntOperator.MULTIPLY);
        }

        @Override
        public int execute(VirtualFrame frame, Machine machine) {
            return runLocated(machine);
        }

        @Override
        int apply(int x, int y) {
            return x * y;
        }
    }

    public static final class Divide extends Operation {
        private final boolean givesRemainder;
        private final BranchProfile negative = BranchProfile.create();

        public Divide(LineBuilder line, boolean givesRemainder) {
            super(line, givesRemainder ? IntOperator.REMAINDER : IntOperator.DIVIDE);
            this.givesRemainder = givesRemainder;
        }

        @Override
        public int execute(VirtualFrame frame, Machine machine) {
            return runLocated(machine);
        }

        /** Most dividends are never negative. Knowing that, the compiler divides by a literal in fewer steps. */
        @Override
        int apply(int x, int y) {
            if (y == 0) {
                throw Errors.of("Division by zero");
            }
            int dividend = x & Integer.MAX_VALUE;
            if (x < 0) {
                negative.enter();
                dividend = x;
            }
            return givesRemainder ? dividend % y : dividend / y;
        }
    }

    public static final class Power extends Operation {
        public Power(LineBuilder line) {
            super(line, null);
        }

        @Override
        int apply(int x, int y) {
            return whole(Math.pow(x, y));
        }
    }

    public static final class Root extends Operation {
        public Root(LineBuilder line) {
            super(line, null);
        }

        @Override
        int apply(int x, int y) {
            return whole(Math.sqrt(x));
        }
    }
}
