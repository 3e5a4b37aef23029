package pentomino.ptml.builtins;

import static pentomino.ptml.nodes.Command.command;

import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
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
                    operation("ADD var,x,y", "x + y. All arithmetic is on 32 bits, and wraps.", (x, y) -> x + y),
                    operation("SUB var,x,y", "x - y.", (x, y) -> x - y),
                    operation("MUL var,x,y", "x times y.", (x, y) -> x * y),
                    division("DIV var,x,y", "x divided by y, cut toward zero.", (x, y) -> x / y),
                    division("DIVR var,x,y", "The remainder, with the sign of x.", (x, y) -> x % y),
                    operation(
                            "POW var,x,y",
                            "x to the power y; -2147483648 if that does not fit.",
                            (x, y) -> whole(Math.pow(x, y))),
                    operation(
                            "SQRT var,x",
                            "The square root, rounded down; -2147483648 for a negative x.",
                            (x, _) -> whole(Math.sqrt(x))),
                    command("RND var,low,high", "A random number, both ends included.")
                            .gives(c -> draw(c.machine().random(), c.number(1), c.number(2)))));

    private ArithmeticCommands() {}

    private static Command operation(String usage, String help, IntBinaryOperator operator) {
        return command(usage, help).node(line -> new Operation(line, operator));
    }

    private static Command division(String usage, String help, IntBinaryOperator operator) {
        return command(usage, help).node(line -> new Operation(line, new Division(operator, BranchProfile.create())));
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

    /** Most dividends are never negative. Knowing that, the compiler divides by a literal in fewer steps. */
    private record Division(IntBinaryOperator operator, BranchProfile negative) implements IntBinaryOperator {
        @Override
        public int applyAsInt(int x, int y) {
            if (y == 0) {
                throw Errors.of("Division by zero");
            }
            if (x >= 0) {
                return operator.applyAsInt(x & Integer.MAX_VALUE, y);
            }
            negative.enter();
            return operator.applyAsInt(x, y);
        }
    }

    private static final class Operation extends CommandNode {
        private final IntBinaryOperator operator;
        private final int variable;

        @Child
        private OperandNode left;

        @Child
        private OperandNode right;

        Operation(LineBuilder line, IntBinaryOperator operator) {
            super(line);
            this.operator = operator;
            this.variable = line.variable(0);
            this.left = line.operand(1);
            this.right = line.count() > 2 ? line.operand(2) : new OperandNode.Literal(0);
        }

        @Override
        public int run(PtmlMachine machine) {
            Memory memory = machine.memory();
            memory.set(variable, operator.applyAsInt(left.number(memory), right.number(memory)));
            return Transfer.NEXT;
        }
    }
}
