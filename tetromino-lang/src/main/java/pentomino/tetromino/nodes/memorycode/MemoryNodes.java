package pentomino.tetromino.nodes.memorycode;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.DirectCallNode;
import pentomino.support.runtime.MachineReference;
import pentomino.tetromino.linker.memorycode.MemoryFunction;
import pentomino.tetromino.nodes.statement.StatementNode;
import pentomino.tetromino.runtime.memorycode.MemoryMachine;

/** The three kinds of statement of memory code. */
final class MemoryNodes {
    private MemoryNodes() {}

    static final class LookupNode extends StatementNode {
        private final MachineReference<MemoryMachine> machine;
        private final MemoryFunction function;
        private final int address;

        LookupNode(MachineReference<MemoryMachine> machine, MemoryFunction function, int address) {
            this.machine = machine;
            this.function = function;
            this.address = address;
        }

        @Override
        public void execute(VirtualFrame frame) {
            machine.get(frame).lookUp(function, address);
        }
    }

    /** A use of a program. The origin is in the machine, so that a call boxes nothing. */
    static final class UseNode extends StatementNode {
        private final MachineReference<MemoryMachine> machine;
        private final int address;

        @Child
        private DirectCallNode call;

        UseNode(MachineReference<MemoryMachine> machine, CallTarget program, int address) {
            this.machine = machine;
            this.address = address;
            this.call = DirectCallNode.create(program);
        }

        @Override
        public void execute(VirtualFrame frame) {
            MemoryMachine running = machine.get(frame);
            running.moveOrigin(address);
            call.call(running);
            running.moveOrigin(-address);
        }
    }

    /** A use of a program with no look-ups. Billions of those must take no time. */
    static final class NothingNode extends StatementNode {
        @Override
        public void execute(VirtualFrame frame) {}
    }
}
