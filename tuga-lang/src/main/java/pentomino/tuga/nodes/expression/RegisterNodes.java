package pentomino.tuga.nodes.expression;

import com.oracle.truffle.api.dsl.Bind;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.dsl.TypeSystemReference;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import pentomino.support.runtime.MachineReference;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.memory.Registers;

/** Reading and writing A to θ and Ans. */
public final class RegisterNodes {
    private RegisterNodes() {}

    /** Takes over from an {@link IntegerNode}. Even a whole number is then a double, since a value of either type would be boxed. */
    public abstract static class Read extends MachineExpressionNode {
        private final int index;

        public Read(MachineReference<TugaMachine> machine, int index) {
            super(machine);
            this.index = index;
        }

        @Specialization(guards = "isReal(word)")
        static double real(VirtualFrame frame, @Bind("word(frame)") long word) {
            return Registers.realOf(word);
        }

        @Fallback
        Object other(VirtualFrame frame) {
            return machine(frame).registers().read(index);
        }

        final long word(VirtualFrame frame) {
            return machine(frame).registers().word(index);
        }

        static boolean isReal(long word) {
            return Registers.isReal(word);
        }
    }

    /** Gives the word that makes Ans a value. One that is not a real is stored at once, since it has no word of its own. */
    @NodeChild(value = "value", type = ExpressionNode.class)
    @TypeSystemReference(TugaTypes.class)
    public abstract static class AnsWord extends Node {
        private final MachineReference<TugaMachine> machine;

        public AnsWord(MachineReference<TugaMachine> machine) {
            this.machine = machine;
        }

        public abstract long execute(VirtualFrame frame);

        @Specialization
        static long whole(int value) {
            return value;
        }

        @Specialization(replaces = "whole")
        static long real(double value) {
            return Registers.wordOf(value);
        }

        @Fallback
        long other(VirtualFrame frame, Object value) {
            Registers registers = machine.get(frame).registers();
            registers.write(Registers.ANS, value);
            return registers.word(Registers.ANS);
        }
    }

    /** Gives the value that it stores. */
    @NodeChild(value = "value", type = ExpressionNode.class)
    public abstract static class Write extends MachineExpressionNode {
        private final int index;

        public Write(MachineReference<TugaMachine> machine, int index) {
            super(machine);
            this.index = index;
        }

        @Override
        public abstract void executeVoid(VirtualFrame frame);

        @Specialization
        int whole(VirtualFrame frame, int value) {
            machine(frame).registers().writeInt(index, value);
            return value;
        }

        @Specialization(replaces = "whole")
        double real(VirtualFrame frame, double value) {
            machine(frame).registers().writeDouble(index, value);
            return value;
        }

        @Fallback
        Object other(VirtualFrame frame, Object value) {
            machine(frame).registers().write(index, value);
            return value;
        }
    }
}
