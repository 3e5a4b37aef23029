package pentomino.cgl.nodes.statement;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import pentomino.cgl.nodes.expression.ExpressionNode;
import pentomino.cgl.runtime.CglMachine;
import pentomino.cgl.runtime.memory.CglVariables;
import pentomino.cgl.runtime.memory.Variable;
import pentomino.support.nodes.fastpath.FastPathBuilder;
import pentomino.support.nodes.fastpath.Operand;
import pentomino.support.runtime.MachineReference;

/** Reads and writes of variables. While one has only ever held a {@code long}, each is a single load or store. */
public final class VariableNodes {
    private VariableNodes() {}

    public static final class Read extends ExpressionNode {
        private final MachineReference<CglMachine> machine;
        private final Variable variable;

        public Read(MachineReference<CglMachine> machine, Variable variable) {
            this.machine = machine;
            this.variable = variable;
        }

        @Override
        public long executeLong(VirtualFrame frame) throws UnexpectedResultException {
            return variable.alwaysSmall().isValid()
                    ? machine.get(frame).memory().readSmall(variable)
                    : super.executeLong(frame);
        }

        @Override
        public Object execute(VirtualFrame frame) {
            CglVariables memory = machine.get(frame).memory();
            return variable.alwaysSmall().isValid() ? (Object) memory.readSmall(variable) : memory.read(variable);
        }

        @Override
        public Operand describe(FastPathBuilder path) {
            return path.variable(variable.index());
        }
    }

    @NodeChild(value = "value", type = ExpressionNode.class)
    public abstract static class Write extends StatementNode {
        private final MachineReference<CglMachine> machine;
        final Variable variable;
        private boolean hasRun;

        public Write(MachineReference<CglMachine> machine, Variable variable) {
            this.machine = machine;
            this.variable = variable;
        }

        abstract ExpressionNode getValue();

        @Override
        void describe(FlatBody.Builder body) {
            body.startLine(this, hasRun);
            body.path.store(variable.index(), getValue().describe(body.path));
        }

        @Specialization(assumptions = "variable.alwaysSmall()")
        void small(VirtualFrame frame, long value) {
            noteRun();
            machine.get(frame).memory().writeSmall(variable, value);
        }

        @Specialization(replaces = "small")
        void any(VirtualFrame frame, Object value) {
            noteRun();
            machine.get(frame).memory().write(variable, value);
        }

        private void noteRun() {
            if (CompilerDirectives.inInterpreter()) {
                hasRun = true;
            }
        }
    }
}
