package pentomino.tuga.nodes.statement;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import pentomino.support.nodes.controlflow.JumpTable;
import pentomino.support.nodes.controlflow.SubroutineCallNode;
import pentomino.support.nodes.controlflow.Transfer;
import pentomino.support.runtime.Machine;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.memory.ValueStack;

/** Calls, returns and RESET. Plain jumps are {@link StepNode}s. */
public final class ControlNodes {
    private ControlNodes() {}

    public static final class Gosub extends CommandNode {
        private final int returnAddress;
        private final BranchProfile grows = BranchProfile.create();

        @Child
        private TargetNode target;

        @Child
        private SubroutineCallNode call;

        public Gosub(JumpTable table, TargetNode target, int returnAddress) {

            this.target = target;
            this.call = new SubroutineCallNode(table);
            this.returnAddress = returnAddress;
        }

        /** The command is over before the subroutine starts, whose errors are not this line's. */
        @Override
        public int execute(VirtualFrame frame, Machine machine) {
            int address = runCounted(frame, machine);
            return address == Transfer.NEXT ? address : call.call(frame, address);
        }

        @Override
        int perform(VirtualFrame frame, TugaMachine machine) {
            int address = target.execute(frame, machine);
            machine.stacks().system().push(returnAddress, grows);
            return address;
        }
    }

    public static final class Return extends CommandNode {
        private final int firstAddress;
        private final int endAddress;
        private final BranchProfile leavesFile = BranchProfile.create();

        /** Takes the addresses of its own file, which need no further check. */
        public Return(int firstAddress, int endAddress) {

            this.firstAddress = firstAddress;
            this.endAddress = endAddress;
        }

        @Override
        public int execute(VirtualFrame frame, Machine machine) {
            return runCounted(frame, machine);
        }

        @Override
        int perform(VirtualFrame frame, TugaMachine machine) {
            ValueStack system = machine.stacks().system();
            double top = system.top();
            int address = (int) top;
            if (address != top || address < firstAddress || address > endAddress) {
                leavesFile.enter();
                address = machine.code().checkedAddress(top);
            }
            system.drop(1);
            return Transfer.returnTo(address);
        }
    }

    public static final class Reset extends CommandNode {

        @Override
        int perform(VirtualFrame frame, TugaMachine machine) {
            return Transfer.unwindTo(restart(machine));
        }

        @TruffleBoundary
        private static int restart(TugaMachine machine) {
            machine.restart();
            machine.turtles().markAll();
            return machine.code().main().firstAddress();
        }
    }
}
