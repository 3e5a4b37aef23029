package pentomino.tuga.nodes.expression;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import pentomino.support.runtime.MachineReference;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.memory.ValueStack;
import pentomino.tuga.runtime.values.Operands;

/** The operations on the selected stack that are frequent enough to compile in place. */
public final class StackNodes {
    private StackNodes() {}

    @NodeChild(value = "value", type = ExpressionNode.class)
    public abstract static class Push extends MachineExpressionNode {
        private final BranchProfile grows = BranchProfile.create();

        public Push(MachineReference<TugaMachine> machine) {
            super(machine);
        }

        @Override
        public abstract void executeVoid(VirtualFrame frame);

        @Specialization
        double real(VirtualFrame frame, double value) {
            machine(frame).stacks().selected().push(value, grows);
            return value;
        }

        @Fallback
        Object other(VirtualFrame frame, Object value) {
            machine(frame).stacks().selected().pushAll(Operands.of(value).all());
            return value;
        }
    }

    public static final class Top extends MachineExpressionNode {
        private final boolean removes;

        public Top(MachineReference<TugaMachine> machine, boolean removes) {
            super(machine);
            this.removes = removes;
        }

        @Override
        public double executeDouble(VirtualFrame frame) {
            ValueStack stack = machine(frame).stacks().selected();
            double top = stack.top();
            stack.drop(removes ? 1 : 0);
            return top;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return executeDouble(frame);
        }
    }
}
