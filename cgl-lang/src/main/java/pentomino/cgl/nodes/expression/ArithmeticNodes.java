package pentomino.cgl.nodes.expression;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import java.math.BigInteger;
import pentomino.support.errors.ProgramError;
import pentomino.support.nodes.fastpath.FastPathBuilder;
import pentomino.support.nodes.fastpath.IntOperator;
import pentomino.support.nodes.fastpath.Operand;

/** {@code + - * / %} on unbounded integers. Each stays on {@code long} until that overflows. */
public final class ArithmeticNodes {
    private ArithmeticNodes() {}

    public abstract static class Add extends BinaryNode {
        @Specialization(rewriteOn = ArithmeticException.class)
        static long small(long left, long right) {
            return Math.addExact(left, right);
        }

        @Specialization(replaces = "small")
        @TruffleBoundary
        Object big(BigInteger left, BigInteger right) {
            return Integers.narrow(this, left.add(right));
        }

        @Override
        public Operand describe(FastPathBuilder path) {
            return describe(path, IntOperator.ADD);
        }
    }

    public abstract static class Subtract extends BinaryNode {
        @Specialization(rewriteOn = ArithmeticException.class)
        static long small(long left, long right) {
            return Math.subtractExact(left, right);
        }

        @Specialization(replaces = "small")
        @TruffleBoundary
        Object big(BigInteger left, BigInteger right) {
            return Integers.narrow(this, left.subtract(right));
        }

        @Override
        public Operand describe(FastPathBuilder path) {
            return describe(path, IntOperator.SUBTRACT);
        }
    }

    public abstract static class Multiply extends BinaryNode {
        @Specialization(rewriteOn = ArithmeticException.class)
        static long small(long left, long right) {
            return Math.multiplyExact(left, right);
        }

        @Specialization(replaces = "small")
        @TruffleBoundary
        Object big(BigInteger left, BigInteger right) {
            Integers.requireBits(this, left.bitLength() + right.bitLength() - 1);
            return Integers.narrow(this, left.multiply(right));
        }

        @Override
        public Operand describe(FastPathBuilder path) {
            return describe(path, IntOperator.MULTIPLY);
        }
    }

    /** Rounds toward minus infinity. */
    public abstract static class Divide extends BinaryNode {
        @Specialization(guards = {"left >= 0", "right > 0"})
        static long natural(long left, long right) {
            return left / right;
        }

        @Specialization(guards = "fitsLong(left, right)", replaces = "natural")
        static long small(long left, long right) {
            return Math.floorDiv(left, right);
        }

        @Specialization
        @TruffleBoundary
        Object big(BigInteger left, BigInteger right) {
            return Integers.narrow(
                    this, left.subtract(floorMod(this, left, right)).divide(right));
        }

        static boolean fitsLong(long left, long right) {
            return right != 0 && left != Long.MIN_VALUE;
        }

        @Override
        public Operand describe(FastPathBuilder path) {
            return describe(path, IntOperator.DIVIDE);
        }
    }

    /** Has the sign of the divisor. */
    public abstract static class Modulo extends BinaryNode {
        @Specialization(guards = {"left >= 0", "right > 0"})
        static long natural(long left, long right) {
            return left % right;
        }

        @Specialization(guards = "right != 0", replaces = "natural")
        static long small(long left, long right) {
            return Math.floorMod(left, right);
        }

        @Specialization
        @TruffleBoundary
        Object big(BigInteger left, BigInteger right) {
            return Integers.narrow(this, floorMod(this, left, right));
        }

        @Override
        public Operand describe(FastPathBuilder path) {
            return describe(path, IntOperator.REMAINDER);
        }
    }

    private static BigInteger floorMod(Node operator, BigInteger left, BigInteger right) {
        if (right.signum() == 0) {
            throw ProgramError.at(operator, "division by zero");
        }
        BigInteger remainder = left.remainder(right);
        return remainder.signum() * right.signum() < 0 ? remainder.add(right) : remainder;
    }
}
