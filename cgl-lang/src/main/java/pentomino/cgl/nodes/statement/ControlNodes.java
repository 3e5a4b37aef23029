package pentomino.cgl.nodes.statement;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.BlockNode;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RepeatingNode;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pentomino.cgl.runtime.CglMachine;
import pentomino.support.errors.ProgramError;
import pentomino.support.nodes.fastpath.Line;
import pentomino.support.runtime.MachineReference;

/** Blocks, {@code if}, {@code while} and {@code goto}. */
public final class ControlNodes {
    private static final int LONGEST_SHORT_SEQUENCE = 16;

    private ControlNodes() {}

    public static StatementNode sequence(List<StatementNode> statements) {
        StatementNode[] all = statements.toArray(StatementNode[]::new);
        if (all.length == 1) {
            return all[0];
        }
        return all.length <= LONGEST_SHORT_SEQUENCE ? new Sequence(all) : new LongSequence(all);
    }

    private static boolean isEmpty(StatementNode block) {
        return block instanceof Sequence sequence && sequence.statements.length == 0;
    }

    /**
     * Parts of a block that each may end in a {@code goto}, after which the rest is left out. An exception would do that too,
     * but costs the interpreter more than most states do.
     */
    public static final class UntilGoto extends StatementNode {
        private final MachineReference<CglMachine> machine;

        @Children
        private final StatementNode[] parts;

        public UntilGoto(MachineReference<CglMachine> machine, StatementNode[] parts) {
            this.machine = machine;
            this.parts = parts;
        }

        @Override
        @ExplodeLoop(kind = ExplodeLoop.LoopExplosionKind.FULL_UNROLL_UNTIL_RETURN)
        public void execute(VirtualFrame frame) {
            for (StatementNode part : parts) {
                part.execute(frame);
                if (machine.get(frame).isLeaving()) {
                    return;
                }
            }
        }

        @Override
        void describe(FlatBody.Builder body) {
            body.addAll(parts);
        }
    }

    private static final class Sequence extends StatementNode {
        @Children
        private final StatementNode[] statements;

        Sequence(StatementNode[] statements) {
            this.statements = statements;
        }

        @Override
        @ExplodeLoop
        public void execute(VirtualFrame frame) {
            for (StatementNode statement : statements) {
                statement.execute(frame);
            }
        }

        @Override
        void describe(FlatBody.Builder body) {
            body.addAll(statements);
        }
    }

    /** On {@link BlockNode}, which the runtime can compile in parts, but which costs the interpreter two more calls. */
    private static final class LongSequence extends StatementNode implements BlockNode.ElementExecutor<StatementNode> {
        @Child
        private BlockNode<StatementNode> block;

        LongSequence(StatementNode[] statements) {
            block = BlockNode.create(statements, this);
        }

        @Override
        public void execute(VirtualFrame frame) {
            block.executeVoid(frame, BlockNode.NO_ARGUMENT);
        }

        @Override
        public void executeVoid(VirtualFrame frame, StatementNode statement, int index, int argument) {
            statement.execute(frame);
        }

        @Override
        void describe(FlatBody.Builder body) {
            body.addAll(block.getElements());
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

        @Override
        void describe(FlatBody.Builder body) {
            List<Line> ends = new ArrayList<>();
            for (int i = 0; i < conditions.length; i++) {
                Line header = body.startLine(this, conditions[i].hasRun);
                conditions[i].describe(body.path, taken[i]);
                body.add(branches[i]);
                if (i + 1 < conditions.length || !isEmpty(otherwise)) {
                    ends.add(body.startLine(this));
                }
                header.jumpTo(body.path.lineCount());
            }
            body.add(otherwise);
            ends.forEach(end -> end.jumpTo(body.path.lineCount()));
        }
    }

    public static final class While extends StatementNode {
        @Child
        private LoopNode loop;

        /** Takes the machine only if the body has a {@code goto}. */
        public While(ConditionNode condition, StatementNode body, @Nullable MachineReference<CglMachine> machine) {
            loop = Truffle.getRuntime().createLoopNode(new Iteration(condition, body, machine));
        }

        @Override
        public void execute(VirtualFrame frame) {
            loop.execute(frame);
        }

        @Override
        void describe(FlatBody.Builder body) {
            Iteration iteration = (Iteration) loop.getRepeatingNode();
            Line header = body.startLine(this, iteration.condition.hasRun);
            iteration.condition.describe(body.path, CountingConditionProfile.getUncached());
            body.add(iteration.body);
            body.startLine(this).jumpTo(header.index());
            header.jumpTo(body.path.lineCount());
        }
    }

    private static final class Iteration extends Node implements RepeatingNode {
        private final @Nullable MachineReference<CglMachine> machine;

        @Child
        private ConditionNode condition;

        @Child
        private StatementNode body;

        Iteration(ConditionNode condition, StatementNode body, @Nullable MachineReference<CglMachine> machine) {
            this.machine = machine;
            this.condition = condition;
            this.body = body;
        }

        @Override
        public boolean executeRepeating(VirtualFrame frame) {
            if (!condition.execute(frame)) {
                return false;
            }
            body.execute(frame);
            return machine == null || !machine.get(frame).isLeaving();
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
}
