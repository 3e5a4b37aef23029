package pentomino.ptml.nodes;

import static pentomino.ptml.nodes.Command.command;

import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.List;
import java.util.function.Function;
import pentomino.ptml.check.Blocks;
import pentomino.ptml.check.Flow;
import pentomino.ptml.runtime.Faults;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.support.words.Topic;

final class ConditionCommands {
    static final Topic<Command> TOPIC = new Topic<>(
            "Conditions",
            List.of(
                    block(
                            "IF.EQ a,b",
                            "Runs the block if the two are the same string.",
                            site -> new ConditionNode.Equality(site, true)),
                    block(
                            "IF.NEQ a,b",
                            "If they are different strings.",
                            site -> new ConditionNode.Equality(site, false)),
                    comparison("IF.GT x,y", "If x > y, as numbers.", (x, y) -> x > y),
                    comparison("IF.GTE x,y", "If x >= y.", (x, y) -> x >= y),
                    comparison("IF.LT x,y", "If x < y.", (x, y) -> x < y),
                    comparison("IF.LTE x,y", "If x <= y.", (x, y) -> x <= y),
                    block("IF.KEY key", "If the key of that name is held.", ConditionNode::keyHeld),
                    command("ENDIF", "Ends a block. There is no ELSE.")
                            .as(Flow.CLOSES_BLOCK)
                            .node(JumpCommands.Nothing::new)));

    private ConditionCommands() {}

    private static Command comparison(String usage, String help, ConditionNode.Order order) {
        return block(usage, help, site -> new ConditionNode.Comparison(site, order));
    }

    private static Command block(String usage, String help, Function<Site, ConditionNode> condition) {
        return command(usage, help).as(Flow.OPENS_BLOCK).node(site -> new If(site, condition.apply(site)));
    }

    private static final class If extends ChoiceNode {
        private final int end;

        @Child
        private ConditionNode condition;

        If(Site site, ConditionNode condition) {
            super(site);
            this.end = site.blockEnd();
            this.condition = condition;
        }

        @Override
        boolean decide(PtmlMachine machine) {
            return !condition.holds(machine);
        }

        @Override
        int jump(VirtualFrame frame, PtmlMachine machine) {
            if (end == Blocks.UNMATCHED) {
                throw Faults.of("ENDIF not found");
            }
            return place.skipTo(machine, end);
        }

        @Override
        void stay(PtmlMachine machine) {}
    }
}
