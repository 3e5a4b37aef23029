package pentomino.tuga.nodes.expression;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.NodeField;
import com.oracle.truffle.api.dsl.Specialization;
import pentomino.tuga.parser.Operator;
import pentomino.tuga.runtime.values.Arithmetic;
import pentomino.tuga.runtime.values.RealFunctions;
import pentomino.tuga.runtime.values.Reals;
import pentomino.tuga.runtime.values.Values;

/** The arithmetic operators. Each has paths for ints and doubles, and leaves all else to {@link Arithmetic}. */
public final class ArithmeticNodes {
    private ArithmeticNodes() {}

    @NodeChild("left")
    @NodeChild("right")
    abstract static class Binary extends ExpressionNode {}

    @NodeField(name = "operator", type = Operator.class)
    abstract static class OperatorNode extends Binary {
        abstract Operator getOperator();

        @Fallback
        final Object others(Object a, Object b) {
            return Arithmetic.apply(getOperator(), a, b);
        }
    }

    public abstract static class Add extends OperatorNode {
        @Specialization(rewriteOn = ArithmeticException.class)
        static int ints(int a, int b) {
            return Math.addExact(a, b);
        }

        @Specialization(replaces = "ints")
        static double reals(double a, double b) {
            return Reals.add(a, b);
        }
    }

    public abstract static class Subtract extends OperatorNode {
        @Specialization(rewriteOn = ArithmeticException.class)
        static int ints(int a, int b) {
            return Math.subtractExact(a, b);
        }

        @Specialization(replaces = "ints")
        static double reals(double a, double b) {
            return Reals.add(a, -b);
        }
    }

    public abstract static class Multiply extends OperatorNode {
        @Specialization(rewriteOn = ArithmeticException.class)
        static int ints(int a, int b) {
            return Math.multiplyExact(a, b);
        }

        @Specialization(replaces = "ints")
        static double reals(double a, double b) {
            return Reals.checked(a * b);
        }
    }

    public abstract static class Divide extends OperatorNode {
        @Specialization(rewriteOn = ArithmeticException.class)
        static int ints(int a, int b) {
            if (b <= 0 || a % b != 0) {
                throw new ArithmeticException();
            }
            // The compiler cannot see that there is nothing to round.
            return (b & (b - 1)) == 0 ? a >> Integer.numberOfTrailingZeros(b) : a / b;
        }

        @Specialization(replaces = "ints")
        static double reals(double a, double b) {
            return Reals.divide(a, b);
        }
    }

    public abstract static class Remainder extends Binary {
        @Specialization(rewriteOn = ArithmeticException.class)
        static int ints(int a, int b) {
            if (a < 0 || b <= 0) {
                throw new ArithmeticException();
            }
            return (a & Integer.MAX_VALUE) % b; // or the compiler forgets that there is no sign
        }

        @Specialization(replaces = "ints")
        static double reals(double a, double b) {
            return RealFunctions.remainder(a, b);
        }

        @Fallback
        @TruffleBoundary
        static Object others(Object left, Object right) {
            return Values.map(left, right, (a, b) -> reals(Values.real(a), Values.real(b)));
        }
    }

    public abstract static class Power extends OperatorNode {
        @Specialization
        static double reals(double a, double b) {
            return b == 2 ? Reals.checked(a * a) : RealFunctions.power(a, b);
        }
    }

    @NodeChild("operand")
    public abstract static class Square extends ExpressionNode {
        @Specialization(rewriteOn = ArithmeticException.class)
        static int whole(int value) {
            return Math.multiplyExact(value, value);
        }

        @Specialization(replaces = "whole")
        static double real(double value) {
            return Reals.checked(value * value);
        }

        @Fallback
        static Object other(Object value) {
            return Arithmetic.apply(Operator.MULTIPLY, value, value);
        }
    }

    /** Makes an int of a double that is usually whole, so that what is done with it stays in ints. */
    @NodeChild("operand")
    public abstract static class Narrow extends ExpressionNode {
        @Specialization
        static int already(int value) {
            return value;
        }

        @Specialization(replaces = "already", rewriteOn = ArithmeticException.class)
        static int whole(double value) {
            int whole = (int) value;
            if (whole != value) {
                throw new ArithmeticException();
            }
            return whole;
        }

        @Specialization(replaces = "whole")
        static double real(double value) {
            return value;
        }

        @Fallback
        static Object other(Object value) {
            return value;
        }
    }

    /** The real part of a number. As a command's argument, a list stands for its first element. */
    @NodeChild("operand")
    public abstract static class RealPart extends ExpressionNode {
        private final boolean takesList;

        public RealPart(boolean takesList) {
            this.takesList = takesList;
        }

        @Specialization
        static int whole(int value) {
            return value;
        }

        @Specialization(replaces = "whole")
        static double real(double value) {
            return value;
        }

        @Fallback
        double other(Object value) {
            return takesList ? Values.firstReal(value) : Values.realPart(value);
        }
    }
}
