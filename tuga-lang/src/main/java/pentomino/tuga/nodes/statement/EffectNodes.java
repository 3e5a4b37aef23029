package pentomino.tuga.nodes.statement;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import java.util.function.BiConsumer;
import pentomino.support.errors.ProgramError;
import pentomino.support.nodes.controlflow.InstructionNode;
import pentomino.support.nodes.controlflow.Transfer;
import pentomino.support.runtime.Machine;
import pentomino.tuga.nodes.expression.ExpressionNode;
import pentomino.tuga.runtime.TugaMachine;

/** Commands that go on with the next line. */
public final class EffectNodes {
    private EffectNodes() {}

    /** A comment or a label, which takes no time. */
    public static final class Free extends InstructionNode {
        @Override
        public int execute(VirtualFrame frame, Machine machine) {
            return Transfer.NEXT;
        }
    }

    /** A command whose expression does all its work. */
    public static final class Evaluate extends CommandNode {
        @Child
        private ExpressionNode expression;

        public Evaluate(ExpressionNode expression) {

            this.expression = expression;
        }

        @Override
        int perform(VirtualFrame frame, TugaMachine machine) {
            expression.executeVoid(frame);
            return Transfer.NEXT;
        }
    }

    /** A command that is plain Java, and one call in compiled code. */
    public static final class Act extends CommandNode {
        private final BiConsumer<TugaMachine, Object> action;

        @Child
        private ExpressionNode argument;

        public Act(ExpressionNode argument, BiConsumer<TugaMachine, Object> action) {

            this.argument = argument;
            this.action = action;
        }

        @Override
        int perform(VirtualFrame frame, TugaMachine machine) {
            act(machine, argument.execute(frame));
            return Transfer.NEXT;
        }

        @TruffleBoundary
        private void act(TugaMachine machine, Object value) {
            action.accept(machine, value);
            TruffleSafepoint.poll(this);
        }
    }

    /** Evaluates an argument that a command has no use for, and then performs that command. */
    public static final class WithArgument extends CommandNode {
        @Child
        private ExpressionNode argument;

        @Child
        private CommandNode command;

        public WithArgument(ExpressionNode argument, CommandNode command) {

            this.argument = argument;
            this.command = command;
        }

        @Override
        int perform(VirtualFrame frame, TugaMachine machine) {
            argument.executeVoid(frame);
            return command.perform(frame, machine);
        }
    }

    /** A line that cannot run, which is harmless until it does. */
    public static final class Failure extends CommandNode {
        private final String message;

        @Child
        private PositionNode position;

        public Failure(SourceSection fault, String message) {

            this.position = new PositionNode(fault);
            this.message = message;
        }

        @Override
        int perform(VirtualFrame frame, TugaMachine machine) {
            throw ProgramError.at(position, message);
        }
    }

    /** The part of a line at which an error points. */
    private static final class PositionNode extends Node {
        private final SourceSection section;

        PositionNode(SourceSection section) {
            this.section = section;
        }

        @Override
        public SourceSection getSourceSection() {
            return section;
        }
    }
}
