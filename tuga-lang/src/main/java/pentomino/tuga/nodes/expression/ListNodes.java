package pentomino.tuga.nodes.expression;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.dsl.Bind;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.profiles.BranchProfile;
import pentomino.support.runtime.MachineReference;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.memory.ListVariable;
import pentomino.tuga.runtime.memory.Registers;
import pentomino.tuga.runtime.values.Errors;
import pentomino.tuga.runtime.values.NumberList;
import pentomino.tuga.runtime.values.Reals;
import pentomino.tuga.runtime.values.Values;

/** The elements of lists, and {@code seq(}. */
public final class ListNodes {
    private ListNodes() {}

    abstract static class OfList extends MachineExpressionNode {
        private final ListSlot slot;

        OfList(MachineReference<TugaMachine> machine, ListSlot slot) {
            super(machine);
            this.slot = slot;
        }

        final ListVariable list(VirtualFrame frame) {
            return slot.in(machine(frame));
        }

        static int indexOf(int position) {
            return position - 1;
        }

        /** Is negative for a fraction. */
        static int indexOf(double position) {
            return (int) position == position ? (int) position - 1 : -1;
        }
    }

    @NodeChild(value = "position", type = ExpressionNode.class)
    public abstract static class ReadElement extends OfList {
        public ReadElement(MachineReference<TugaMachine> machine, ListSlot slot) {
            super(machine, slot);
        }

        @Specialization(guards = "list.isBorrowed()")
        static double borrowed(VirtualFrame frame, double position, @Bind("list(frame)") ListVariable list) {
            return Values.real(list.element(position));
        }

        @Specialization(guards = "list.hasInt(indexOf(position))")
        static int whole(VirtualFrame frame, int position, @Bind("list(frame)") ListVariable list) {
            return list.getInt(position - 1);
        }

        @Specialization(guards = "list.hasReal(indexOf(position))", replaces = "whole")
        static double real(VirtualFrame frame, double position, @Bind("list(frame)") ListVariable list) {
            return list.getReal(indexOf(position));
        }

        @Specialization(replaces = {"borrowed", "real"})
        Object any(VirtualFrame frame, Object position) {
            return list(frame).element(Values.real(position));
        }
    }

    /** Gives the value that it stores. */
    @NodeChild(value = "value", type = ExpressionNode.class)
    @NodeChild(value = "position", type = ExpressionNode.class)
    public abstract static class WriteElement extends OfList {
        private final BranchProfile changesList = BranchProfile.create();

        public WriteElement(MachineReference<TugaMachine> machine, ListSlot slot) {
            super(machine, slot);
        }

        @Specialization(guards = "list.hasInt(indexOf(position))")
        static int whole(VirtualFrame frame, int value, int position, @Bind("list(frame)") ListVariable list) {
            list.setInt(position - 1, value);
            return value;
        }

        @Specialization(replaces = "whole")
        double real(VirtualFrame frame, double value, double position) {
            ListVariable list = list(frame);
            if (!list.trySetReal(indexOf(position), value)) {
                changesList.enter();
                list.setElement(position, value);
            }
            return value;
        }

        @Specialization(replaces = "real")
        Object any(VirtualFrame frame, Object value, Object position) {
            list(frame).setElement(Values.real(position), value);
            return value;
        }
    }

    /** {@code dim(} of a variable, which need not be copied for that. */
    public static final class Size extends ValueNodes.IntNode {
        private final ListSlot slot;

        public Size(MachineReference<TugaMachine> machine, ListSlot slot) {
            super(machine);
            this.slot = slot;
        }

        @Override
        public int executeInt(VirtualFrame frame) {
            return slot.in(machine(frame)).definedSize();
        }
    }

    public static final class Seq extends MachineExpressionNode {
        private final int variable;

        @Child
        private ExpressionNode element;

        @Child
        private ExpressionNode from;

        @Child
        private ExpressionNode to;

        @Child
        private ExpressionNode step;

        public Seq(
                MachineReference<TugaMachine> machine,
                int variable,
                ExpressionNode element,
                ExpressionNode from,
                ExpressionNode to,
                ExpressionNode step) {
            super(machine);
            this.variable = variable;
            this.element = element;
            this.from = from;
            this.to = to;
            this.step = step;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            double first = Values.real(from.execute(frame));
            double last = Values.real(to.execute(frame));
            double increment = Values.real(step.execute(frame));
            int count = count(first, last, increment);
            Registers registers = machine(frame).registers();
            Object old = registers.read(variable);
            NumberList.Builder list = new NumberList.Builder(count);
            try {
                for (int i = 0; i < count; i++) {
                    registers.writeDouble(variable, Reals.add(first, i * increment));
                    list.set(i, element.execute(frame));
                    TruffleSafepoint.poll(this);
                }
            } finally {
                registers.write(variable, old);
            }
            LoopNode.reportLoopCount(this, count);
            return list.build();
        }

        @TruffleBoundary
        private int count(double first, double last, double increment) {
            TruffleSafepoint.poll(this);
            double count = increment == 0 ? -1 : Math.floor(Reals.snap((last - first) / increment)) + 1;
            if (count < 0) {
                throw Errors.domain("the step of seq( must lead from its start to its end", increment);
            }
            return NumberList.checkedSize(count);
        }
    }
}
