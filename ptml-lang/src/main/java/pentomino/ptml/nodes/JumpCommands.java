package pentomino.ptml.nodes;

import static pentomino.ptml.nodes.Command.command;

import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pentomino.ptml.check.Flow;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.support.flow.SubroutineCallNode;
import pentomino.support.flow.Transfer;
import pentomino.support.words.Topic;

final class JumpCommands {
    static final Topic<Command> TOPIC = new Topic<>(
            "Jumps and subroutines",
            List.of(
                    command("NOP", "Does nothing.").node(Nothing::new),
                    command("GOTO label", "Goes on at the label.").as(Flow.ENDS).node(site -> new Goto(site, null)),
                    command("CALL label", "Goes on at the label, and comes back at a RET.")
                            .as(Flow.CALLS)
                            .node(site -> new Gosub(site, null)),
                    command("RET", "Goes back to after the latest CALL.")
                            .as(Flow.ENDS)
                            .node(Return::new),
                    command("IF.GOTO a,b,label", "GOTO, if the two are the same string.")
                            .node(site -> new Goto(site, new ConditionNode.Equality(site, true))),
                    command("IF.CALL a,b,label", "CALL, if the two are the same string.")
                            .as(Flow.CALLS)
                            .node(site -> new Gosub(site, new ConditionNode.Equality(site, true)))));

    private JumpCommands() {}

    static class Nothing extends CommandNode {
        Nothing(Site site) {
            super(site);
        }

        @Override
        final int run(PtmlMachine machine) {
            return Transfer.NEXT;
        }
    }

    /** A command that goes to the label in its last argument, always or on a condition. */
    private abstract static class Branch extends ChoiceNode {
        final int target;

        @Child
        private @Nullable ConditionNode condition;

        Branch(Site site, @Nullable ConditionNode condition) {
            super(site);
            this.target = site.label(site.count() - 1);
            this.condition = condition;
        }

        @Override
        final boolean decide(PtmlMachine machine) {
            return condition == null || condition.holds(machine);
        }
    }

    private static final class Goto extends Branch {
        Goto(Site site, @Nullable ConditionNode condition) {
            super(site, condition);
        }

        @Override
        int jump(VirtualFrame frame, PtmlMachine machine) {
            return place.jumpTo(machine, this, target);
        }
    }

    private static final class Gosub extends Branch {
        @Child
        private SubroutineCallNode call;

        Gosub(Site site, @Nullable ConditionNode condition) {
            super(site, condition);
            this.call = new SubroutineCallNode(site.table());
        }

        @Override
        int jump(VirtualFrame frame, PtmlMachine machine) {
            machine.processor().pushReturn(place.next());
            return call.call(frame, place.jumpTo(machine, this, target));
        }
    }

    private static final class Return extends CommandNode {
        Return(Site site) {
            super(site);
        }

        @Override
        int run(PtmlMachine machine) {
            return Transfer.returnTo(
                    place.jumpTo(machine, this, machine.processor().popReturn()));
        }
    }
}
