package pentomino.ptml.builtins;

import static pentomino.ptml.nodes.Command.command;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.List;
import pentomino.ptml.nodes.Command;
import pentomino.ptml.nodes.expression.OperandNode;
import pentomino.ptml.nodes.statement.Arguments;
import pentomino.ptml.nodes.statement.CommandNode;
import pentomino.ptml.nodes.statement.LineBuilder;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.ptml.runtime.memory.Memory;
import pentomino.ptml.runtime.values.TaggedValue;
import pentomino.support.nodes.controlflow.Transfer;
import pentomino.support.nodes.fastpath.FastPathBuilder;
import pentomino.support.nodes.fastpath.IntOperator;
import pentomino.support.runtime.Machine;
import pentomino.support.words.Topic;

final class VariableCommands {
    static final Topic<Command> TOPIC = new Topic<>(
            "Variables",
            List.of(
                    command("VAR var,value", "Sets a variable, unless it is a constant.")
                            .node(Assign::new),
                    command("DEF var,value", "Makes a constant; the name must be unset.")
                            .does(VariableCommands::define),
                    command("INC var", "Adds 1; an unset variable counts as 0.").node(line -> new Increment(line, 1)),
                    command("DEC var", "Subtracts 1.").node(line -> new Increment(line, -1)),
                    command("READ var", "Takes the next DATA item.")
                            .givesText(c -> c.machine().data().read()),
                    command("RESTORE", "Makes the first DATA item the next.")
                            .does(c -> c.machine().data().restore())));

    private VariableCommands() {}

    private static void define(Arguments call) {
        String value = call.argument(1) instanceof Argument.Letter(char code) ? String.valueOf(code) : call.text(1);
        call.machine().memory().define(call.node().resultSlot(), value);
    }

    private static final class Assign extends CommandNode {
        private final int variable;
        private final BranchProfile text = BranchProfile.create();

        @Child
        private OperandNode value;

        Assign(LineBuilder line) {
            super(line);
            variable = line.variable(0);
            value = line.operand(1);
        }

        @Override
        public boolean onlyComputes() {
            return true;
        }

        @Override
        public int execute(VirtualFrame frame, Machine machine) {
            return runLocated(machine);
        }

        @Override
        public int run(PtmlMachine machine) {
            Memory memory = machine.memory();
            memory.refuseConstant(variable);
            long word = value.word(memory);
            if (TaggedValue.isText(word)) {
                text.enter();
                assignText(memory);
            } else {
                memory.set(variable, (int) word);
            }
            return Transfer.NEXT;
        }

        @Override
        protected int describe(FastPathBuilder path) {
            path.store(variable, path.compute(IntOperator.ASSIGN, value.describe(path), path.literal(0)));
            return Transfer.NEXT;
        }

        @TruffleBoundary
        private void assignText(Memory memory) {
            memory.set(variable, value.characters(memory));
        }
    }

    private static final class Increment extends CommandNode {
        private final int variable;
        private final int amount;
        private final BranchProfile longText = BranchProfile.create();

        Increment(LineBuilder line, int amount) {
            super(line);
            this.variable = line.variable(0);
            this.amount = amount;
        }

        @Override
        public boolean onlyComputes() {
            return true;
        }

        @Override
        public int execute(VirtualFrame frame, Machine machine) {
            return runLocated(machine);
        }

        @Override
        public int run(PtmlMachine machine) {
            Memory memory = machine.memory();
            long word = memory.peek(variable);
            if (word < 0 && word != TaggedValue.UNSET) {
                longText.enter();
                word = memory.parse(variable);
            }
            memory.set(variable, (int) word + amount);
            return Transfer.NEXT;
        }

        @Override
        protected int describe(FastPathBuilder path) {
            path.store(variable, path.compute(IntOperator.ADD, path.variable(variable), path.literal(amount)));
            return Transfer.NEXT;
        }
    }
}
