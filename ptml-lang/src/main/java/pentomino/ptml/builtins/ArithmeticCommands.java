package pentomino.ptml.builtins;

import static pentomino.ptml.nodes.Command.command;

import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.List;
import java.util.Random;
import pentomino.ptml.nodes.Command;
import pentomino.ptml.nodes.expression.OperandNode;
import pentomino.ptml.nodes.statement.CommandNode;
import pentomino.ptml.nodes.statement.LineBuilder;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.ptml.runtime.memory.Memory;
import pentomino.ptml.runtime.values.Errors;
import pentomino.support.nodes.controlflow.Transfer;
import pentomino.support.words.Topic;

final class ArithmeticCommands {
    static final Topic<Command> TOPIC = new Topic<>(
            "Arithmetic",
            List.of(
                    operation("ADD var,x,y", "x + y. All arithmetic is on 32 bits, and wraps.", Operator.ADD),
                    operation("SUB var,x,y", "x - y.", Operator.SUBTRACT),
                    operation("MUL var,x,y", "x times y.", Operator.MULTIPLY),
                    operation("DIV var,x,y", "x divided by y, cut toward zero.", Operator.DIVIDE),
                    operation("DIVR var,x,y", "The remainder, with the sign of x.", Operator.REMAINDER),
                    operation("POW var,x,y", "x to the power y; -2147483648 if that does not fit.", Operator.POWER),
                    operation(
                            "SQRT var,x",
                            "The square root, rounded down; -2147483648 for a negative x.",
                            Operator.ROOT),
                    command("RND var,low,high", "A random number, both ends included.")
                            .gives(c -> draw(c.machine().random(), c.number(1), c.number(2)))));

    private enum Operator {
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        REMAINDER,
        POWER,
        ROOT
    }

    private ArithmeticCommands() {}

    private static Command operation(String usage, String help, Operator operator) {
        return command(usage, help).node(line -> new Operation(line, operator));
    }

    /** Converts as the original's processor does. */
    private static int whole(double value) {
        return Math.abs(value) <= Integer.MAX_VALUE ? (int) value : Integer.MIN_VALUE;
    }

    private static int draw(Random random, int low, int high) {
        if (low > high) {
            throw Errors.of("Invalid random range", low + " is above " + high);
        }
        return (int) (low + Math.floorMod(random.nextLong(), (long) high - low + 1));
    }

    private static final class Operation extends CommandNode {
        private final Operator operator;
        private final int variable;
        private final BranchProfile negative = BranchProfile.create();

        @Child
        private OperandNode left;

        @Child
        private OperandNode right;

        Operation(LineBuilder line, Operator operator) {
            super(line);
            this.operator = operator;
            this.variable = line.variable(0);
            this.left = line.operand(1);
            this.right = line.count() > 2 ? line.operand(2) : OperandNode.literal(0);
        }

        @Override
        public int run(PtmlMachine machine) {
            Memory memory = machine.memory();
            memory.set(variable, apply(left.number(memory), right.number(memory)));
            return Transfer.NEXT;
        }

        private int apply(int x, int y) {
            return switch (operator) {
                case ADD -> x + y;
                case SUBTRACT -> x - y;
                case MULTIPLY -> x * y;
                case DIVIDE, REMAINDER -> divide(x, y);
                case POWER -> whole(Math.pow(x, y));
                case ROOT -> whole(Math.sqrt(x));
            };
        }

        /** Most dividends are never negative. Knowing that, the compiler divides by a literal in fewer steps. */
        private int divide(int x, int y) {
            if (y == 0) {
                throw Errors.of("Division by zero");
            }
            int dividend = x & Integer.MAX_VALUE;
            if (x < 0) {
                negative.enter();
                dividend = x;
            }
            return operator == Operator.DIVIDE ? dividend / y : dividend % y;
        }
    }
}
