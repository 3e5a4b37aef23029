package pentomino.cgl.nodes.expression;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.math.BigInteger;
import pentomino.cgl.parser.Syntax;
import pentomino.cgl.runtime.CglMachine;
import pentomino.cgl.runtime.Settings;
import pentomino.cgl.runtime.memory.CglVariables;
import pentomino.support.errors.ProgramError;
import pentomino.support.interop.PlainValues;
import pentomino.support.nodes.ForeignCallNode;
import pentomino.support.nodes.fastpath.FastPathBuilder;
import pentomino.support.nodes.fastpath.Operand;
import pentomino.support.runtime.MachineReference;

/** Values that come from outside the variables: literals, constants, random numbers and calls to other languages. */
public final class ValueNodes {
    private ValueNodes() {}

    public static ExpressionNode literal(BigInteger value) {
        return value.bitLength() < Long.SIZE ? new SmallLiteral(value.longValue()) : new BigLiteral(value);
    }

    private abstract static class LongNode extends ExpressionNode {
        @Override
        public abstract long executeLong(VirtualFrame frame);

        @Override
        public final Object execute(VirtualFrame frame) {
            return executeLong(frame);
        }
    }

    private static final class SmallLiteral extends LongNode {
        private final long value;

        SmallLiteral(long value) {
            this.value = value;
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            return value;
        }

        @Override
        public Operand describe(FastPathBuilder path) {
            return value == (int) value ? path.literal((int) value) : path.refuse();
        }
    }

    private static final class BigLiteral extends ExpressionNode {
        private final BigInteger value;

        BigLiteral(BigInteger value) {
            this.value = value;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return value;
        }
    }

    public static final class Constant extends LongNode {
        private final MachineReference<CglMachine> machine;
        private final Syntax.Constant constant;

        public Constant(MachineReference<CglMachine> machine, Syntax.Constant constant) {
            this.machine = machine;
            this.constant = constant;
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            Settings settings = machine.get(frame).settings();
            if (constant == Syntax.Constant.FPS) {
                return settings.ticksPerSecond();
            }
            return constant == Syntax.Constant.W ? settings.width() : settings.height();
        }
    }

    /** {@code r[a][b]}. */
    public abstract static class Draw extends BinaryNode {
        private final MachineReference<CglMachine> machine;

        public Draw(MachineReference<CglMachine> machine) {
            this.machine = machine;
        }

        @Specialization
        long small(VirtualFrame frame, long from, long to) {
            return machine.get(frame).random().between(from, to);
        }

        @Specialization(replaces = "small")
        Object big(VirtualFrame frame, BigInteger from, BigInteger to) {
            return Integers.narrow(this, machine.get(frame).random().between(from, to));
        }
    }

    /** {@code call:name[a][b]}. */
    public static final class Call extends ExpressionNode {
        private final MachineReference<CglMachine> machine;
        private final String name;

        @Children
        private final ExpressionNode[] arguments;

        @Child
        private ForeignCallNode call = new ForeignCallNode();

        public Call(MachineReference<CglMachine> machine, String name, ExpressionNode[] arguments) {
            this.machine = machine;
            this.name = name;
            this.arguments = arguments;
        }

        @Override
        @ExplodeLoop
        public Object execute(VirtualFrame frame) {
            Object[] values = new Object[arguments.length];
            for (int i = 0; i < arguments.length; i++) {
                values[i] = arguments[i].execute(frame);
            }
            Object result = call.call(machine.get(frame), name, values);
            return result instanceof Long ? result : convert(result);
        }

        @TruffleBoundary
        private Object convert(Object result) {
            return Integers.narrow(
                    this,
                    CglVariables.integerOf(result)
                            .orElseThrow(() -> ProgramError.at(
                                    this,
                                    name + " gave " + PlainValues.describe(result) + ", but CGL needs an integer")));
        }
    }
}
