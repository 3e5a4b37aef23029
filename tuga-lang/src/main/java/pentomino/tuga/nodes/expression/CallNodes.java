package pentomino.tuga.nodes.expression;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.Arrays;
import pentomino.support.nodes.ForeignCallNode;
import pentomino.support.runtime.MachineReference;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.memory.Memory;
import pentomino.tuga.runtime.values.Complex;
import pentomino.tuga.runtime.values.ForeignValues;
import pentomino.tuga.runtime.values.Reals;
import pentomino.tuga.runtime.values.Values;

/** Calls of functions that are plain Java, and of other languages. */
public final class CallNodes {
    private CallNodes() {}

    public interface OfReal {
        double apply(Memory memory, double value);
    }

    public interface OfComplex {
        Object apply(Memory memory, Complex value);
    }

    public interface OfReals {
        double apply(Memory memory, double a, double b);
    }

    public interface OfValues {
        Object apply(TugaMachine machine, Object[] arguments);
    }

    /** A function of one number, which maps over a list. */
    @NodeChild(value = "operand", type = ExpressionNode.class)
    public abstract static class Numeric extends MachineExpressionNode {
        private final OfReal onReal;
        private final OfComplex onComplex;
        private final boolean inlines;

        /** A function that inlines must be a few instructions, with no library behind it. */
        public Numeric(MachineReference<TugaMachine> machine, OfReal onReal, OfComplex onComplex, boolean inlines) {
            super(machine);
            this.onReal = onReal;
            this.onComplex = onComplex;
            this.inlines = inlines;
        }

        @Specialization
        double real(VirtualFrame frame, double value) {
            Memory memory = machine(frame).memory();
            return inlines ? onReal.apply(memory, value) : call(memory, value);
        }

        @Fallback
        Object other(VirtualFrame frame, Object value) {
            return map(machine(frame).memory(), value);
        }

        @TruffleBoundary
        private double call(Memory memory, double value) {
            return Reals.checked(onReal.apply(memory, value));
        }

        @TruffleBoundary
        private Object map(Memory memory, Object value) {
            return Values.map(
                    value,
                    number -> number instanceof Complex complex
                            ? onComplex.apply(memory, complex)
                            : (Object) call(memory, Values.real(number)));
        }
    }

    /** A function of two reals, which maps over lists. What it calls must be fit for compiled code. */
    @NodeChild(value = "left", type = ExpressionNode.class)
    @NodeChild(value = "right", type = ExpressionNode.class)
    public abstract static class Pairwise extends MachineExpressionNode {
        private final OfReals function;

        public Pairwise(MachineReference<TugaMachine> machine, OfReals function) {
            super(machine);
            this.function = function;
        }

        @Specialization
        double reals(VirtualFrame frame, double a, double b) {
            return Reals.checked(function.apply(machine(frame).memory(), a, b));
        }

        @Fallback
        Object others(VirtualFrame frame, Object a, Object b) {
            return map(machine(frame).memory(), a, b);
        }

        @TruffleBoundary
        private Object map(Memory memory, Object left, Object right) {
            return Values.map(
                    left, right, (a, b) -> Reals.checked(function.apply(memory, Values.real(a), Values.real(b))));
        }
    }

    public static final class Rand extends MachineExpressionNode {
        public Rand(MachineReference<TugaMachine> machine) {
            super(machine);
        }

        @Override
        public double executeDouble(VirtualFrame frame) {
            return machine(frame).memory().random().next();
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return executeDouble(frame);
        }
    }

    abstract static class WithArguments extends MachineExpressionNode {
        @Children
        private final ExpressionNode[] arguments;

        WithArguments(MachineReference<TugaMachine> machine, ExpressionNode[] arguments) {
            super(machine);
            this.arguments = arguments;
        }

        abstract Object apply(TugaMachine machine, Object[] values);

        @Override
        @ExplodeLoop
        public final Object execute(VirtualFrame frame) {
            Object[] values = new Object[arguments.length];
            for (int i = 0; i < arguments.length; i++) {
                values[i] = arguments[i].execute(frame);
            }
            return apply(machine(frame), values);
        }
    }

    /** Any operation on lists, strings or the machine whose work outweighs a call. */
    public static final class General extends WithArguments {
        private final OfValues function;

        public General(MachineReference<TugaMachine> machine, OfValues function, ExpressionNode[] arguments) {
            super(machine, arguments);
            this.function = function;
        }

        @Override
        @TruffleBoundary
        Object apply(TugaMachine machine, Object[] values) {
            TruffleSafepoint.poll(this);
            return function.apply(machine, values);
        }
    }

    /** {@code call("name",...)}. */
    public static final class Foreign extends WithArguments {
        @Child
        private ForeignCallNode call = new ForeignCallNode();

        public Foreign(MachineReference<TugaMachine> machine, ExpressionNode[] arguments) {
            super(machine, arguments);
        }

        @Override
        Object apply(TugaMachine machine, Object[] values) {
            String name = Values.string(values[0]);
            // The callee may read the frame count, send keys or stop the program.
            machine.frames().reportCommands();
            return convert(name, call.call(machine, name, plainArguments(values)));
        }

        @TruffleBoundary
        private static Object[] plainArguments(Object[] values) {
            Object[] plain = new Object[values.length - 1];
            Arrays.setAll(plain, i -> ForeignValues.toPlain(values[i + 1]));
            return plain;
        }

        @TruffleBoundary
        private static Object convert(String name, Object result) {
            return ForeignValues.fromPlain(result, name + " gave");
        }
    }
}
