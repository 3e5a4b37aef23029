package pentomino.cgl.nodes.expression;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import java.math.BigInteger;
import java.util.Set;
import pentomino.cgl.parser.Syntax;
import pentomino.support.nodes.fastpath.FastPathBuilder;
import pentomino.support.nodes.fastpath.IntOperator;
import pentomino.support.nodes.fastpath.Operand;

/** Comparisons, {@code &} and {@code |}. All give 1 or 0, and all evaluate both sides. */
public final class LogicNodes {
    private LogicNodes() {}

    public abstract static class Compare extends BinaryNode {
        private final boolean whenLess;
        private final boolean whenEqual;
        private final boolean whenGreater;

        public Compare(Syntax.Operator operator) {
            whenLess = Set.of(Syntax.Operator.LESS, Syntax.Operator.LESS_OR_EQUAL, Syntax.Operator.UNEQUAL)
                    .contains(operator);
            whenEqual = Set.of(Syntax.Operator.EQUAL, Syntax.Operator.LESS_OR_EQUAL, Syntax.Operator.GREATER_OR_EQUAL)
                    .contains(operator);
            whenGreater = Set.of(Syntax.Operator.GREATER, Syntax.Operator.GREATER_OR_EQUAL, Syntax.Operator.UNEQUAL)
                    .contains(operator);
        }

        /** The flags fold, which leaves one machine comparison. */
        @Specialization
        long small(long left, long right) {
            if (whenLess == whenGreater) {
                return bit(whenEqual ? left == right : left != right);
            }
            if (whenLess) {
                return bit(whenEqual ? left <= right : left < right);
            }
            return bit(whenEqual ? left >= right : left > right);
        }

        @Specialization(replaces = "small")
        @TruffleBoundary
        long big(BigInteger left, BigInteger right) {
            return small(left.compareTo(right), 0);
        }

        @Override
        public Operand describe(FastPathBuilder path) {
            if (whenLess == whenGreater) {
                return describe(path, whenEqual ? IntOperator.EQUAL : IntOperator.UNEQUAL);
            }
            if (whenLess) {
                return describe(path, whenEqual ? IntOperator.AT_MOST : IntOperator.LESS);
            }
            return describe(path, whenEqual ? IntOperator.AT_LEAST : IntOperator.GREATER);
        }
    }

    public abstract static class Combine extends BinaryNode {
        private final boolean needsBoth;

        public Combine(Syntax.Operator operator) {
            needsBoth = operator == Syntax.Operator.AND;
        }

        @Specialization
        long small(long left, long right) {
            return needsBoth ? bit(left != 0) & bit(right != 0) : bit((left | right) != 0);
        }

        @Specialization(replaces = "small")
        long big(BigInteger left, BigInteger right) {
            return small(left.signum(), right.signum());
        }

        @Override
        public Operand describe(FastPathBuilder path) {
            return describe(path, needsBoth ? IntOperator.AND : IntOperator.OR);
        }
    }

    private static long bit(boolean truth) {
        return truth ? 1 : 0;
    }
}
