package pentomino.ptml.nodes;

import static pentomino.ptml.nodes.Command.command;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.List;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.runtime.Memory;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.ptml.runtime.Word;
import pentomino.support.flow.Transfer;
import pentomino.support.words.Topic;

final class VariableCommands {
    static final Topic<Command> TOPIC = new Topic<>(
            "Variables",
            List.of(
                    command("VAR var,value", "Sets a variable, unless it is a constant.")
                            .node(Assign::new),
                    command("DEF var,value", "Makes a constant; the name must be unset.")
                            .does(VariableCommands::define),
                    command("INC var", "Adds 1; an unset variable counts as 0.").node(site -> new Increment(site, 1)),
                    command("DEC var", "Subtracts 1.").node(site -> new Increment(site, -1)),
                    command("READ var", "Takes the next DATA item.")
                            .givesText(c -> c.machine().data().read()),
                    command("RESTORE", "Makes the first DATA item the next.")
                            .does(c -> c.machine().data().restore())));

    private VariableCommands() {}

    private static void define(Call call) {
        String value = call.argument(1) instanceof Argument.Letter(char code) ? String.valueOf(code) : call.text(1);
        call.machine().memory().define(call.node().resultSlot(), value);
    }

    private static final class Assign extends CommandNode {
        private final int variable;
        private final BranchProfile text = BranchProfile.create();

        @Child
        private OperandNode value;

        Assign(Site site) {
            super(site);
            variable = site.variable(0);
            value = site.operand(1);
        }

        @Override
        int run(PtmlMachine machine) {
            Memory memory = machine.memory();
            memory.refuseConstant(variable);
            long word = value.word(memory);
            if (Word.isText(word)) {
                text.enter();
                assignText(memory);
            } else {
                memory.set(variable, (int) word);
            }
            return Transfer.NEXT;
        }

        @TruffleBoundary
        private void assignText(Memory memory) {
            memory.set(variable, value.text(memory));
        }
    }

    private static final class Increment extends CommandNode {
        private final int variable;
        private final int amount;

        Increment(Site site, int amount) {
            super(site);
            this.variable = site.variable(0);
            this.amount = amount;
        }

        @Override
        int run(PtmlMachine machine) {
            machine.memory().add(variable, amount);
            return Transfer.NEXT;
        }
    }
}
