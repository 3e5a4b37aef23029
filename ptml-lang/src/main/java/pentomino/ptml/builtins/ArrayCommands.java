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
import pentomino.ptml.runtime.memory.ValueArray;
import pentomino.ptml.runtime.values.TaggedValue;
import pentomino.support.nodes.controlflow.Transfer;
import pentomino.support.nodes.fastpath.FastPathBuilder;
import pentomino.support.runtime.Machine;
import pentomino.support.words.Topic;

final class ArrayCommands {
    static final Topic<Command> TOPIC = new Topic<>(
            "Arrays",
            List.of(
                    command("ARR.NEW array[,length]", "Creates or replaces an array of empty strings.")
                            .does(c -> c.array(0).create(c.number(1, 0))),
                    command("ARR.SET element,value", "Sets an element; indexes start at 0.")
                            .node(Store::new),
                    command("ARR.PUSH array,value", "Appends an element.").does(ArrayCommands::push),
                    command("ARR.LEN array,var", "The number of elements.").node(Length::new),
                    command("ARR.ERASE array,index", "Removes one element; the later ones move down.")
                            .does(c -> c.array(0).existing().erase(c.number(1))),
                    command("ARR.CLR array", "Removes all elements.")
                            .does(c -> c.array(0).existing().create(0)),
                    command("ARR.COPY array,copy", "Makes the second array, which must exist, equal to the first.")
                            .does(ArrayCommands::copy)));

    private ArrayCommands() {}

    private static void push(Arguments call) {
        ValueArray array = call.array(0).existing();
        long word = call.word(1);
        if (TaggedValue.isText(word)) {
            array.push(call.characters(1));
        } else {
            array.push((int) word);
        }
    }

    private static void copy(Arguments call) {
        ValueArray source = call.array(0).existing();
        call.array(1).existing().copyFrom(source);
    }

    private static final class Store extends CommandNode {
        private final int array;
        private final BranchProfile hasRoom = BranchProfile.create();

        private final BranchProfile noInteger = BranchProfile.create();

        @Child
        private OperandNode index;

        @Child
        private OperandNode value;

        Store(LineBuilder line) {
            super(line);
            Argument.Element element = (Argument.Element) line.argument(0);
            array = line.symbols().arrays().of(element.array());
            index = OperandNode.of(element.index(), line.symbols());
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
            int at = index.number(memory);
            long word = value.word(memory);
            if (TaggedValue.isText(word) || (int) word == ValueArray.OTHER) {
                noInteger.enter();
                storeText(memory, at);
            } else {
                memory.array(array).poke(at, (int) word, hasRoom);
            }
            return Transfer.NEXT;
        }

        /** Fills the array, as a loop that clears one does. */
        @Override
        public boolean runForEach(Memory memory, int variable, int first, int step, int count) {
            if (!index.isVariable(variable) || value.isVariable(variable) || value.isElement()) {
                return false;
            }
            long word = value.word(memory);
            return !TaggedValue.isText(word) && memory.array(array).fill(first, step, count, (int) word);
        }

        @Override
        protected int describe(FastPathBuilder path) {
            path.storeElement(array, index.describe(path), value.describe(path));
            return Transfer.NEXT;
        }

        @TruffleBoundary
        private void storeText(Memory memory, int at) {
            memory.array(array).set(at, value.characters(memory));
        }
    }

    private static final class Length extends CommandNode {
        private final int array;
        private final int variable;

        Length(LineBuilder line) {
            super(line);
            array = line.array(0);
            variable = line.variable(1);
        }

        @Override
        public int run(PtmlMachine machine) {
            Memory memory = machine.memory();
            memory.set(variable, memory.array(array).existing().length());
            return Transfer.NEXT;
        }
    }
}
