package pentomino.tuga.nodes.expression;

import com.oracle.truffle.api.dsl.Specialization;
import pentomino.tuga.parser.Operator;
import pentomino.tuga.runtime.values.Reals;

/** Comparisons and logic, which give 1 or 0. */
public final class LogicNodes {
    private LogicNodes() {}

    public abstract static class Compare extends ArithmeticNodes.OperatorNode {

        /** The operator is a constant, so this folds to a single comparison. */
        @Specialization
        int ints(int a, int b) {
            Operator operator = getOperator();
            if (operator == Operator.EQUAL || operator == Operator.UNEQUAL) {
                return (a == b) == (operator == Operator.EQUAL) ? 1 : 0;
            }
            if (operator == Operator.LESS || operator == Operator.AT_LEAST) {
                return (a < b) == (operator == Operator.LESS) ? 1 : 0;
            }
            return (a > b) == (operator == Operator.GREATER) ? 1 : 0;
        }

        @Specialization(replaces = "ints")
        int reals(double a, double b) {
            return Reals.compare(getOperator(), a, b) ? 1 : 0;
        }
    }

    public abstract static class Combine extends ArithmeticNodes.OperatorNode {

        @Specialization
        int ints(int a, int b) {
            return Reals.combine(getOperator(), a != 0, b != 0) ? 1 : 0;
        }

        @Specialization(replaces = "ints")
        int reals(double a, double b) {
            return Reals.combine(getOperator(), a != 0, b != 0) ? 1 : 0;
        }
    }
}
