package pentomino.ptml.builtins;

import static pentomino.ptml.nodes.Command.command;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pentomino.ptml.check.Blocks;
import pentomino.ptml.check.Flow;
import pentomino.ptml.nodes.Command;
import pentomino.ptml.nodes.expression.OperandNode;
import pentomino.ptml.nodes.statement.BranchingCommandNode;
import pentomino.ptml.nodes.statement.CommandNode;
import pentomino.ptml.nodes.statement.CountedLoop;
import pentomino.ptml.nodes.statement.LineBuilder;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.ptml.runtime.memory.LoopStack.Head;
import pentomino.ptml.runtime.memory.Memory;
import pentomino.ptml.runtime.memory.ValueArray;
import pentomino.ptml.runtime.values.Errors;
import pentomino.support.nodes.controlflow.Transfer;
import pentomino.support.nodes.fastpath.FastPathBuilder;
import pentomino.support.runtime.Machine;
import pentomino.support.words.Topic;

final class LoopCommands {
    static final Topic<Command> TOPIC = new Topic<>(
            "Loops",
            List.of(
                    command(
                                    "FOR var,first,limit[,step]",
                                    "Counts from first to just before limit; it always runs once.")
                            .as(Flow.OPENS_LOOP)
                            .node(For::new),
                    command("ARR.FOR array,var", "Runs for each element; the array must have one.")
                            .as(Flow.OPENS_LOOP)
                            .node(ForEach::new),
                    command("NEXT", "Starts the next turn of the latest unfinished loop.")
                            .as(Flow.CLOSES_LOOP)
                            .node(Next::new),
                    command("SKIP", "Starts the next turn at once.")
                            .as(Flow.LEAVES_LOOP)
                            .node(Skip::new),
                    command("BRK", "Finishes the loop, and goes on after its NEXT.")
                            .as(Flow.LEAVES_LOOP)
                            .node(Break::new)));

    private LoopCommands() {}

    private static int matched(int address) {
        if (address == Blocks.UNMATCHED) {
            throw Errors.of("NEXT not found");
        }
        return address;
    }

    /** Sets the loop's variable to an element of its array. */
    private static void fetch(Memory memory, Head head, int index, BranchProfile noInteger) {
        ValueArray array = memory.array(head.array);
        int number = array.peek(index);
        if (number == ValueArray.OTHER) {
            noInteger.enter();
            memory.set(head.variable, array.characters(index));
        } else {
            memory.set(head.variable, number);
        }
    }

    private static final class For extends CommandNode {
        private final Head head;
        private final BranchProfile grows = BranchProfile.create();

        @Child
        private OperandNode first;

        @Child
        private OperandNode limit;

        @Child
        private OperandNode step;

        For(LineBuilder line) {
            super(line);
            Argument written = line.count() > 3 ? line.argument(3) : new Argument.Numeral(1);
            int fixedStep = written instanceof Argument.Numeral(int value) ? value : Head.STEP_VARIES;
            head = new Head(position.next(), line.variable(0), Head.NO_ARRAY, fixedStep);
            first = line.operand(1);
            limit = line.operand(2);
            step = OperandNode.of(written, line.symbols());
        }

        @Override
        public int execute(VirtualFrame frame, Machine machine) {
            return runLocated(machine);
        }

        @Override
        public int run(PtmlMachine machine) {
            Memory memory = machine.memory();
            int from = first.number(memory);
            int to = limit.number(memory);
            int by = step.number(memory);
            if (by == 0) {
                throw Errors.of("Invalid FOR increment: 0");
            }
            machine.loops().push(head, from, to, by, grows);
            memory.set(head.variable, from);
            return Transfer.NEXT;
        }

        @Override
        protected int describe(FastPathBuilder path) {
            if (head.step == Head.STEP_VARIES) {
                return super.describe(path);
            }
            path.store(
                    head.variable, path.act(LoopAction.enter(head, grows), first.describe(path), limit.describe(path)));
            return Transfer.NEXT;
        }
    }

    private static final class ForEach extends CommandNode {
        private final Head head;
        private final BranchProfile grows = BranchProfile.create();
        private final BranchProfile noInteger = BranchProfile.create();

        ForEach(LineBuilder line) {
            super(line);
            head = new Head(position.next(), line.variable(1), line.array(0), 1);
        }

        @Override
        public int run(PtmlMachine machine) {
            machine.loops()
                    .push(head, 0, machine.memory().array(head.array).filled().length(), 1, grows);
            fetch(machine.memory(), head, 0, noInteger);
            return Transfer.NEXT;
        }
    }

    /** Any loop may be on top, but it is nearly always the same one, whose variable, step and body then compile as constants. */
    private abstract static class LoopEnd extends BranchingCommandNode {
        private final BranchProfile otherLoop = BranchProfile.create();
        private final BranchProfile noInteger = BranchProfile.create();

        @CompilationFinal
        @Nullable
        Head usual;

        LoopEnd(LineBuilder line) {
            super(line);
        }

        /** Counts on, and returns whether there is another turn. If not, the loop is finished. */
        final boolean advance(PtmlMachine machine) {
            Head head = head(machine);
            if (head == Head.NONE) {
                return false;
            }
            if (machine.loops().top().advance(head)) {
                return true;
            }
            machine.loops().pop();
            return false;
        }

        final int startTurn(PtmlMachine machine) {
            Head head = head(machine);
            int counter = machine.loops().top().counter();
            if (head.array == Head.NO_ARRAY) {
                machine.memory().set(head.variable, counter);
            } else {
                fetch(machine.memory(), head, counter, noInteger);
            }
            return position.jumpTo(machine, this, head.body);
        }

        final Head head(PtmlMachine machine) {
            Head actual = machine.loops().top().head();
            if (usual == null) {
                CompilerDirectives.transferToInterpreterAndInvalidate();
                usual = actual;
            }
            Head expected = usual;
            if (actual == expected) {
                return expected;
            }
            otherLoop.enter();
            return actual;
        }
    }

    private static final class Next extends LoopEnd {
        private final @Nullable CountedLoop countedLoop;

        Next(LineBuilder line) {
            super(line);
            countedLoop = CountedLoop.of(line);
        }

        @Override
        public int execute(VirtualFrame frame, Machine machine) {
            return branch(frame, machine);
        }

        @Override
        public boolean decide(PtmlMachine machine) {
            if (!CompilerDirectives.hasNextTier() && countedLoop != null) {
                countedLoop.run(machine, head(machine));
            }
            return advance(machine);
        }

        @Override
        public int jump(VirtualFrame frame, PtmlMachine machine) {
            return startTurn(machine);
        }

        @Override
        protected int describe(FastPathBuilder path) {
            Head own = usual;
            if (own == null || own == Head.NONE || own.array != Head.NO_ARRAY) {
                return super.describe(path);
            }
            path.act(LoopAction.next(own), path.literal(0), path.literal(0));
            describeTest(path, false);
            return own.body;
        }
    }

    /** In a loop it always jumps: back as NEXT would, or else out. */
    private static final class Skip extends LoopEnd {
        private final int exit;
        private final CountingConditionProfile again = CountingConditionProfile.create();

        Skip(LineBuilder line) {
            super(line);
            exit = line.blockEnd();
        }

        @Override
        public boolean decide(PtmlMachine machine) {
            return head(machine) != Head.NONE;
        }

        @Override
        public int jump(VirtualFrame frame, PtmlMachine machine) {
            return again.profile(advance(machine)) ? startTurn(machine) : position.jumpTo(machine, this, matched(exit));
        }
    }

    private static final class Break extends CommandNode {
        private final int exit;
        private final BranchProfile noLoop = BranchProfile.create();

        Break(LineBuilder line) {
            super(line);
            exit = line.blockEnd();
        }

        @Override
        public int run(PtmlMachine machine) {
            if (machine.loops().top().head() == Head.NONE) {
                noLoop.enter();
                return Transfer.NEXT;
            }
            machine.loops().pop();
            return position.skipTo(machine, matched(exit));
        }
    }
}
