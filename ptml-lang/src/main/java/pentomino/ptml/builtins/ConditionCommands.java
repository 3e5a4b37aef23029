package pentomino.ptml.builtins;

import static pentomino.ptml.nodes.Command.command;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pentomino.console.Key;
import pentomino.ptml.check.Blocks;
import pentomino.ptml.check.Flow;
import pentomino.ptml.nodes.Command;
import pentomino.ptml.nodes.expression.OperandNode;
import pentomino.ptml.nodes.statement.BranchingCommandNode;
import pentomino.ptml.nodes.statement.ComparisonNode;
import pentomino.ptml.nodes.statement.ComparisonNode.Relation;
import pentomino.ptml.nodes.statement.LineBuilder;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.ptml.runtime.input.KeyCodes;
import pentomino.ptml.runtime.values.Errors;
import pentomino.support.nodes.fastpath.FastPathBuilder;
import pentomino.support.runtime.Machine;
import pentomino.support.words.Topic;

final class ConditionCommands {
    static final Topic<Command> TOPIC = new Topic<>(
            "Conditions",
            List.of(
                    comparison("IF.EQ a,b", "Runs the block if the two are the same string.", Relation.SAME),
                    comparison("IF.NEQ a,b", "If they are different strings.", Relation.DIFFERENT),
                    comparison("IF.GT x,y", "If x > y, as numbers.", Relation.GREATER),
                    comparison("IF.GTE x,y", "If x >= y.", Relation.AT_LEAST),
                    comparison("IF.LT x,y", "If x < y.", Relation.LESS),
                    comparison("IF.LTE x,y", "If x <= y.", Relation.AT_MOST),
                    command("IF.KEY key", "If the key of that name is held.")
                            .as(Flow.OPENS_BLOCK)
                            .node(IfKey::new),
                    command("ENDIF", "Ends a block. There is no ELSE.")
                            .as(Flow.CLOSES_BLOCK)
                            .node(JumpCommands.Nothing::new)));

    private ConditionCommands() {}

    private static Command comparison(String usage, String help, Relation relation) {
        return command(usage, help).as(Flow.OPENS_BLOCK).node(line -> new IfCompared(line, relation));
    }

    /** Jumps if its block is to be left out. */
    private abstract static class If extends BranchingCommandNode {
        final int end;

        If(LineBuilder line) {
            super(line);
            this.end = line.blockEnd();
        }

        @Override
        public final int jump(VirtualFrame frame, PtmlMachine machine) {
            if (end == Blocks.UNMATCHED) {
                throw Errors.of("ENDIF not found");
            }
            return position.skipTo(machine, end);
        }

        @Override
        public final void stay(PtmlMachine machine) {}
    }

    private static final class IfCompared extends If {
        @Child
        private ComparisonNode comparison;

        IfCompared(LineBuilder line, Relation relation) {
            super(line);
            this.comparison = new ComparisonNode(line, relation);
        }

        @Override
        public int execute(VirtualFrame frame, Machine machine) {
            return branch(frame, machine);
        }

        @Override
        public boolean decide(PtmlMachine machine) {
            return !comparison.holds(machine.memory());
        }

        @Override
        protected int describe(FastPathBuilder path) {
            if (end == Blocks.UNMATCHED) {
                return super.describe(path);
            }
            comparison.describe(path);
            describeTest(path, true);
            return end;
        }
    }

    private static final class IfKey extends If {
        private final boolean isLiteral;
        private final @Nullable Key literalKey;

        @Child
        private OperandNode name;

        IfKey(LineBuilder line) {
            super(line);
            this.isLiteral = line.argument(0) instanceof Argument.Text;
            this.literalKey = line.argument(0) instanceof Argument.Text(String text) ? KeyCodes.named(text) : null;
            this.name = line.operand(0);
        }

        @Override
        public boolean decide(PtmlMachine machine) {
            return !machine.keys().isHeld(isLiteral ? literalKey : lookUpKey(machine));
        }

        @TruffleBoundary
        private @Nullable Key lookUpKey(PtmlMachine machine) {
            return KeyCodes.named(name.text(machine.memory()));
        }
    }
}
