package pentomino.ptml.builtins;

import static pentomino.ptml.nodes.Command.command;

import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.List;
import java.util.function.Function;
import pentomino.ptml.check.Blocks;
import pentomino.ptml.check.Flow;
import pentomino.ptml.nodes.Command;
import pentomino.ptml.nodes.statement.BranchingCommandNode;
import pentomino.ptml.nodes.statement.ConditionNode;
import pentomino.ptml.nodes.statement.LineBuilder;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.ptml.runtime.values.Errors;
import pentomino.support.words.Topic;

final class ConditionCommands {
    static final Topic<Command> TOPIC = new Topic<>(
            "Conditions",
            List.of(
                    block(
                            "IF.EQ a,b",
                            "Runs the block if the two are the same string.",
                            line -> new ConditionNode.Equality(line, true)),
                    block(
                            "IF.NEQ a,b",
                            "If they are different strings.",
                            line -> new ConditionNode.Equality(line, false)),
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
        return block(usage, help, line -> new ConditionNode.Comparison(line, order));
    }

    private static Command block(String usage, String help, Function<LineBuilder, ConditionNode> condition) {
        return command(usage, help).as(Flow.OPENS_BLOCK).node(line -> new If(line, condition.apply(line)));
    }

    private static final class If extends BranchingCommandNode {
        private final int end;

        @Child
        private ConditionNode condition;

        If(LineBuilder line, ConditionNode condition) {
            super(line);
            this.end = line.blockEnd();
            this.condition = condition;
        }

        @Override
        public boolean decide(PtmlMachine machine) {
            return !condition.holds(machine);
        }

        @Override
        public int jump(VirtualFrame frame, PtmlMachine machine) {
            if (end == Blocks.UNMATCHED) {
                throw Errors.of("ENDIF not found");
            }
            return position.skipTo(machine, end);
        }

        @Override
        public void stay(PtmlMachine machine) {}
    }
}
