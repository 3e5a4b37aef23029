package pentomino.cgl.nodes;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import pentomino.cgl.runtime.CglMachine;
import pentomino.cgl.runtime.Shape;
import pentomino.support.MachineReference;

/** {@code clear} and {@code display}. */
final class ScreenNodes {
    private ScreenNodes() {}

    static final class Clear extends StatementNode {
        private final MachineReference<CglMachine> machine;

        Clear(MachineReference<CglMachine> machine) {
            this.machine = machine;
        }

        @Override
        void execute(VirtualFrame frame) {
            machine.get(frame).lcd().clear();
        }
    }

    @NodeChild(value = "x", type = ExpressionNode.class)
    @NodeChild(value = "y", type = ExpressionNode.class)
    abstract static class Display extends StatementNode {
        private final MachineReference<CglMachine> machine;
        private final Shape shape;

        Display(MachineReference<CglMachine> machine, Shape shape) {
            this.machine = machine;
            this.shape = shape;
        }

        @Specialization
        void near(VirtualFrame frame, long x, long y) {
            machine.get(frame).lcd().display(shape, x, y);
        }

        /** A place beyond 64 bits is off every screen. */
        @Fallback
        @SuppressWarnings("unused")
        void far(Object x, Object y) {}
    }
}
