package pentomino.ptml.builtins;

import static pentomino.ptml.nodes.Command.command;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pentomino.ptml.check.Flow;
import pentomino.ptml.nodes.Command;
import pentomino.ptml.nodes.statement.BranchingCommandNode;
import pentomino.ptml.nodes.statement.CommandNode;
import pentomino.ptml.nodes.statement.ComparisonNode;
import pentomino.ptml.nodes.statement.LineBuilder;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.support.nodes.controlflow.SubroutineCallNode;
import pentomino.support.nodes.controlflow.Transfer;
import pentomino.support.nodes.fastpath.FastPathBuilder;
import pentomino.support.runtime.Machine;
import pentomino.support.words.Topic;

final class JumpCommands {
    static final Topic<Command> TOPIC = new Topic<>(
            "Jumps and subroutines",
            List.of(
                    command("NOP", "Does nothing.").node(Nothing::new),
                    command("GOTO label", "Goes on at the label.").as(Flow.ENDS).node(line -> new Goto(line, null)),
                    command("CALL label", "Goes on at the label, and comes back at a RET.")
                            .as(Flow.CALLS)
                            .node(line -> new Gosub(line, null)),
                    command("RET", "Goes back to after the latest CALL.")
                            .as(Flow.ENDS)
                            .node(Return::new),
                    command("IF.GOTO a,b,label", "GOTO, if the two are the same string.")
                            .node(line -> new Goto(line, new ComparisonNode(line, ComparisonNode.Relation.SAME))),
                    command("IF.CALL a,b,label", "CALL, if the two are the same string.")
                            .as(Flow.CALLS)
                            .node(line -> new Gosub(line, new ComparisonNode(line, ComparisonNode.Relation.SAME)))));

    private JumpCommands() {}

    static class Nothing extends CommandNode {
        Nothing(LineBuilder line) {
            super(line);
        }

        @Override
        public final int execute(VirtualFrame frame, Machine machine) {
            return run((PtmlMachine) machine);
        }

        @Override
        public final int run(PtmlMachine machine) {
            return Transfer.NEXT;
        }

        @Override
        protected final int describe(FastPathBuilder path) {
            return Transfer.NEXT;
        }
    }

    /** A command that goes to the label in its last argument, always or on a condition. */
    private abstract static class Branch extends BranchingCommandNode {
        final int target;

        @Child
        @Nullable
        ComparisonNode condition;

        Branch(LineBuilder line, @Nullable ComparisonNode condition) {
            super(line);
            this.target = line.label(line.count() - 1);
            this.condition = condition;
        }

        @Override
        public final boolean decide(PtmlMachine machine) {
            return condition == null || condition.holds(machine.memory());
        }
    }

    private static final class Goto extends Branch {
        Goto(LineBuilder line, @Nullable ComparisonNode condition) {
            super(line, condition);
        }

        @Override
        public int execute(VirtualFrame frame, Machine machine) {
            return branch(frame, machine);
        }

        @Override
        public int jump(VirtualFrame frame, PtmlMachine machine) {
            return position.jumpTo(machine, this, target);
        }

        @Override
        protected int describe(FastPathBuilder path) {
            if (condition == null) {
                path.finishWith(path.literal(1));
            } else {
                condition.describe(path);
            }
            describeTest(path, false);
            return target;
        }
    }

    private static final class Gosub extends Branch {
        private final BranchProfile grows = BranchProfile.create();

        @Child
        private SubroutineCallNode call;

        Gosub(LineBuilder line, @Nullable ComparisonNode condition) {
            super(line, condition);
            this.call = new SubroutineCallNode(line.table());
        }

        @Override
        public int execute(VirtualFrame frame, Machine machine) {
            return branch(frame, machine);
        }

        @Override
        public int jump(VirtualFrame frame, PtmlMachine machine) {
            machine.processor().pushReturn(position.next(), grows);
            return call.call(frame, position.jumpTo(machine, this, target));
        }
    }

    private static final class Return extends CommandNode {
        Return(LineBuilder line) {
            super(line);
        }

        @Override
        public int execute(VirtualFrame frame, Machine machine) {
            return runLocated(machine);
        }

        @Override
        public int run(PtmlMachine machine) {
            return Transfer.returnTo(
                    position.jumpTo(machine, this, machine.processor().popReturn()));
        }
    }
}
