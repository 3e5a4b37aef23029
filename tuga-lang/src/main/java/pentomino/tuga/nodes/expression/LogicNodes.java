package pentomino.tuga.nodes.expression;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import pentomino.tuga.parser.Operator;
import pentomino.tuga.runtime.values.Arithmetic;
import pentomino.tuga.runtime.values.Reals;

/** Comparisons and logic, which give 1 or 0. */
public final class LogicNodes {
    private LogicNodes() {}

    public abstract static class Compare extends ArithmeticNodes.Binary {
        private final Operator operator;
        private final boolean ifLess;
        private final boolean ifEqual;
        private final boolean ifGreater;

        public Compare(Operator operator) {
            this.operator = operator;
            this.ifLess = Reals.compare(operator, 0, 1);
            this.ifEqual = Reals.compare(operator, 0, 0);
            this.ifGreater = Reals.compare(operator, 1, 0);
        }

        /** Written so that each operator folds to a single comparison. */
        @Specialization
        int ints(int a, int b) {
            if (ifLess == ifGreater) {
                return (a == b) == ifEqual ? 1 : 0;
            }
            return ifLess == ifEqual ? ((a > b) == ifGreater ? 1 : 0) : ((a < b) == ifLess ? 1 : 0);
        }

        @Specialization(replaces = "ints")
        int reals(double a, double b) {
            return Reals.compare(operator, a, b) ? 1 : 0;
        }

        @Fallback
        Object others(Object a, Object b) {
            return Arithmetic.apply(operator, a, b);
        }
    }

    public abstract static class Combine extends ArithmeticNodes.Binary {
        private final Operator operator;

        public Combine(Operator operator) {
            this.operator = operator;
        }

        @Specialization
        int ints(int a, int b) {
            return Reals.combine(operator, a != 0, b != 0) ? 1 : 0;
        }

        @Specialization(replaces = "ints")
        int reals(double a, double b) {
            return Reals.combine(operator, a != 0, b != 0) ? 1 : 0;
        }

        @Fallback
        Object others(Object a, Object b) {
            return Arithmetic.apply(operator, a, b);
        }
    }
}
