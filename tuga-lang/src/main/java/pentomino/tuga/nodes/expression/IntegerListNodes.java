package pentomino.tuga.nodes.expression;

import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pentomino.support.nodes.fastpath.FastPathBuilder;
import pentomino.support.nodes.fastpath.IntOperator;
import pentomino.support.nodes.fastpath.Operand;
import pentomino.support.runtime.MachineReference;
import pentomino.tuga.nodes.expression.IntegerNodes.Operands;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.memory.ListVariable;

/** The {@link IntegerNode}s that read and store the elements of lists, made as {@link IntegerNodes} makes the others. */
public final class IntegerListNodes {
    private IntegerListNodes() {}

    public static ExpressionNode element(
            MachineReference<TugaMachine> machine,
            ListSlot list,
            ExpressionNode position,
            UnaryOperator<ExpressionNode> general) {
        return IntegerNode.isOperand(position)
                ? new Element(machine, list, (IntegerNode) position, general)
                : general.apply(position);
    }

    /** The operands are the value and the position. */
    public static ExpressionNode storeElement(ListSlot list, Operands operands) {
        return operands.areIntegers() ? new StoreElement(operands, list) : operands.generalNode();
    }

    private static Operand indexOf(IntegerNode position, FastPathBuilder path) {
        return path.compute(IntOperator.SUBTRACT, position.describe(path), path.literal(1));
    }

    private static final class Element extends IntegerNode {
        private final IntListAccess list;
        private final UnaryOperator<ExpressionNode> general;

        @Child
        private IntegerNode position;

        Element(
                MachineReference<TugaMachine> machine,
                ListSlot slot,
                IntegerNode position,
                UnaryOperator<ExpressionNode> general) {
            super(machine, NONE, 0);
            this.list = new IntListAccess(slot);
            this.position = position;
            this.general = general;
        }

        @Override
        int compute(TugaMachine machine, long @Nullable [] copy) {
            int index = position.value(machine, copy) - 1;
            return list.arrayWith(machine, index)[index];
        }

        @Override
        ExpressionNode createGeneral() {
            return general.apply(position);
        }

        @Override
        Operand describe(FastPathBuilder path) {
            return path.element(list.numberOn(path), indexOf(position, path));
        }
    }

    static final class StoreElement extends IntegerNodes.Binary {
        private final IntListAccess list;

        StoreElement(Operands operands, ListSlot slot) {
            super(operands, null);
            this.list = new IntListAccess(slot);
        }

        @Override
        int compute(TugaMachine machine, long @Nullable [] copy) {
            int value = left.value(machine, copy);
            int index = right.value(machine, copy) - 1;
            list.arrayWith(machine, index)[index] = value;
            return value;
        }

        @Override
        Operand describe(FastPathBuilder path) {
            return path.storeElement(list.numberOn(path), indexOf(right, path), left.describe(path));
        }
    }

    /** One node's way to an element of a list of ints. */
    private static final class IntListAccess {
        private final ListSlot slot;
        private final BranchProfile hasRoom = BranchProfile.create();

        IntListAccess(ListSlot slot) {
            this.slot = slot;
        }

        int[] arrayWith(TugaMachine machine, int index) {
            ListVariable list = slot.in(machine);
            int[] full = list.full();
            if (index >= 0 && index < full.length) {
                return full;
            }
            hasRoom.enter();
            if (!list.hasInt(index)) {
                throw IntegerNode.noInt();
            }
            return list.ints();
        }

        /** A fast path reaches only the lists of the main program. */
        int numberOn(FastPathBuilder path) {
            if (slot.own() != null) {
                path.refuse();
            }
            return slot.index();
        }
    }
}
