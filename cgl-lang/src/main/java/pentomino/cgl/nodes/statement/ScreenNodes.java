package pentomino.cgl.nodes.statement;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import pentomino.cgl.nodes.expression.ExpressionNode;
import pentomino.cgl.runtime.CglMachine;
import pentomino.cgl.runtime.video.Shape;
import pentomino.support.runtime.MachineReference;

/** {@code clear} and {@code display}. */
public final class ScreenNodes {
    private ScreenNodes() {}

    public static final class Clear extends StatementNode {
        private final MachineReference<CglMachine> machine;

        public Clear(MachineReference<CglMachine> machine) {
            this.machine = machine;
        }

        @Override
        public void execute(VirtualFrame frame) {
            machine.get(frame).screen().clear();
        }
    }

    @NodeChild(value = "x", type = ExpressionNode.class)
    @NodeChild(value = "y", type = ExpressionNode.class)
    public abstract static class Display extends StatementNode {
        private final MachineReference<CglMachine> machine;
        private final Shape shape;

        public Display(MachineReference<CglMachine> machine, Shape shape) {
            this.machine = machine;
            this.shape = shape;
        }

        @Specialization
        void near(VirtualFrame frame, long x, long y) {
            machine.get(frame).screen().display(shape, x, y);
        }

        /** A place beyond 64 bits is off every screen. */
        @Fallback
        @SuppressWarnings("unused")
        void far(Object x, Object y) {}
    }
}
