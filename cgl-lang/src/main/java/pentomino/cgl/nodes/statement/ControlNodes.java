package pentomino.cgl.nodes.statement;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.BlockNode;
import com.oracle.truffle.api.nodes.ControlFlowException;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RepeatingNode;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import com.oracle.truffle.api.source.SourceSection;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pentomino.cgl.runtime.CglMachine;
import pentomino.support.errors.ProgramError;
import pentomino.support.interop.PlainValues;
import pentomino.support.nodes.BodyNode;
import pentomino.support.runtime.MachineReference;

/** Blocks, {@code if}, {@code while} and {@code goto}. */
public final class ControlNodes {
    private ControlNodes() {}

    public static StatementNode sequence(StatementNode[] statements) {
        return statements.length == 1 ? statements[0] : new Sequence(statements);
    }

    /** A state's body or a handler, which a {@code goto} ends. */
    public static final class Body extends BodyNode {
        @Child
        private StatementNode statements;

        public Body(StatementNode statements) {
            this.statements = statements;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            try {
                statements.execute(frame);
                return PlainValues.NOTHING;
            } catch (StateLeft e) {
                return PlainValues.NOTHING;
            }
        }
    }

    /** On {@link BlockNode}, which the runtime compiles in parts if it is very long. */
    private static final class Sequence extends StatementNode implements BlockNode.ElementExecutor<StatementNode> {
        @Child
        private @Nullable BlockNode<StatementNode> block;

        Sequence(StatementNode[] statements) {
            block = statements.length == 0 ? null : BlockNode.create(statements, this);
        }

        @Override
        public void execute(VirtualFrame frame) {
            if (block != null) {
                block.executeVoid(frame, BlockNode.NO_ARGUMENT);
            }
        }

        @Override
        public void executeVoid(VirtualFrame frame, StatementNode statement, int index, int argument) {
            statement.execute(frame);
        }
    }

    public static final class If extends StatementNode {
        @Children
        private final ConditionNode[] conditions;

        @Children
        private final StatementNode[] branches;

        @Child
        private StatementNode otherwise;

        @CompilationFinal(dimensions = 1)
        private final CountingConditionProfile[] taken;

        public If(ConditionNode[] conditions, StatementNode[] branches, StatementNode otherwise) {
            this.conditions = conditions;
            this.branches = branches;
            this.otherwise = otherwise;
            this.taken = new CountingConditionProfile[conditions.length];
            Arrays.setAll(taken, i -> CountingConditionProfile.create());
        }

        @Override
        @ExplodeLoop(kind = ExplodeLoop.LoopExplosionKind.FULL_UNROLL_UNTIL_RETURN)
        public void execute(VirtualFrame frame) {
            for (int i = 0; i < conditions.length; i++) {
                if (taken[i].profile(conditions[i].execute(frame))) {
                    branches[i].execute(frame);
                    return;
                }
            }
            otherwise.execute(frame);
        }
    }

    public static final class While extends StatementNode {
        @Child
        private LoopNode loop;

        public While(ConditionNode condition, StatementNode body) {
            loop = Truffle.getRuntime().createLoopNode(new Iteration(condition, body));
        }

        @Override
        public void execute(VirtualFrame frame) {
            loop.execute(frame);
        }
    }

    private static final class Iteration extends Node implements RepeatingNode {
        @Child
        private ConditionNode condition;

        @Child
        private StatementNode body;

        Iteration(ConditionNode condition, StatementNode body) {
            this.condition = condition;
            this.body = body;
        }

        @Override
        public boolean executeRepeating(VirtualFrame frame) {
            if (!condition.execute(frame)) {
                return false;
            }
            body.execute(frame);
            return true;
        }

        @Override
        public String toString() {
            SourceSection header = condition.getEncapsulatingSourceSection();
            return "while at line " + header.getStartLine();
        }
    }

    public static final class Goto extends StatementNode {
        private final MachineReference<CglMachine> machine;
        private final int state;

        public Goto(MachineReference<CglMachine> machine, int state) {
            this.machine = machine;
            this.state = state;
        }

        @Override
        public void execute(VirtualFrame frame) {
            machine.get(frame).enterState(state);
            throw new StateLeft();
        }
    }

    /** A {@code goto} or {@code display} of something undefined, which is harmless until it runs. */
    public static final class Failure extends StatementNode {
        private final String message;

        public Failure(String message) {
            this.message = message;
        }

        @Override
        public void execute(VirtualFrame frame) {
            throw ProgramError.at(this, message);
        }
    }

    private static final class StateLeft extends ControlFlowException {
        private static final long serialVersionUID = 1L;
    }
}
