package pentomino.tuga.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.dsl.Bind;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.profiles.BranchProfile;
import pentomino.support.MachineReference;
import pentomino.tuga.runtime.ListVariable;
import pentomino.tuga.runtime.Registers;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.values.Faults;
import pentomino.tuga.runtime.values.NumberList;
import pentomino.tuga.runtime.values.Reals;
import pentomino.tuga.runtime.values.Values;

/** The elements of lists, and {@code seq(}. */
final class ListNodes {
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
    }

    @NodeChild(value = "position", type = ExpressionNode.class)
    abstract static class ReadElement extends OfList {
        ReadElement(MachineReference<TugaMachine> machine, ListSlot slot) {
            super(machine, slot);
        }

        @Specialization(guards = "list.hasReal(indexOf(position))")
        static double atInt(VirtualFrame frame, int position, @Bind("list(frame)") ListVariable list) {
            return list.real(position - 1);
        }

        @Specialization(guards = "list.hasReal(indexOf(position))", replaces = "atInt")
        static double atDouble(VirtualFrame frame, double position, @Bind("list(frame)") ListVariable list) {
            return list.real(indexOf(position));
        }

        @Specialization(replaces = "atDouble")
        Object any(VirtualFrame frame, Object position) {
            return list(frame).element(Values.real(position));
        }

        static int indexOf(int position) {
            return position - 1;
        }

        /** Is negative for a fraction. */
        static int indexOf(double position) {
            return (int) position == position ? (int) position - 1 : -1;
        }
    }

    /** Gives the value that it stores. */
    @NodeChild(value = "value", type = ExpressionNode.class)
    @NodeChild(value = "position", type = ExpressionNode.class)
    abstract static class WriteElement extends OfList {
        private final BranchProfile beyondReals = BranchProfile.create();

        WriteElement(MachineReference<TugaMachine> machine, ListSlot slot) {
            super(machine, slot);
        }

        @Specialization
        int whole(VirtualFrame frame, int value, int position) {
            write(list(frame), position - 1, position, value);
            return value;
        }

        @Specialization(replaces = "whole")
        double real(VirtualFrame frame, double value, double position) {
            write(list(frame), ReadElement.indexOf(position), position, value);
            return value;
        }

        @Fallback
        Object other(VirtualFrame frame, Object value, Object position) {
            list(frame).setElement(Values.real(position), value);
            return value;
        }

        private void write(ListVariable list, int index, double position, double value) {
            if (list.hasReal(index)) {
                list.setReal(index, value);
            } else {
                beyondReals.enter();
                list.setElement(position, value);
            }
        }
    }

    /** {@code dim(} of a variable, which need not be copied for that. */
    static final class Size extends ValueNodes.IntNode {
        private final ListSlot slot;

        Size(MachineReference<TugaMachine> machine, ListSlot slot) {
            super(machine);
            this.slot = slot;
        }

        @Override
        int executeInt(VirtualFrame frame) {
            return slot.in(machine(frame)).definedSize();
        }
    }

    static final class Seq extends MachineExpressionNode {
        private final int variable;

        @Child
        private ExpressionNode element;

        @Child
        private ExpressionNode from;

        @Child
        private ExpressionNode to;

        @Child
        private ExpressionNode step;

        Seq(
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
        Object execute(VirtualFrame frame) {
            double first = Values.real(from.execute(frame));
            double last = Values.real(to.execute(frame));
            double stride = Values.real(step.execute(frame));
            int count = count(first, last, stride);
            Registers registers = machine(frame).registers();
            Object old = registers.read(variable);
            NumberList.Builder list = new NumberList.Builder(count);
            try {
                for (int i = 0; i < count; i++) {
                    registers.writeDouble(variable, Reals.add(first, i * stride));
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
        private static int count(double first, double last, double stride) {
            double count = stride == 0 ? 0 : Math.floor(Reals.snap((last - first) / stride)) + 1;
            if (count < 1) {
                throw Faults.domain("the step of seq( must lead from its start to its end", stride);
            }
            return NumberList.checkedSize(count);
        }
    }
}
