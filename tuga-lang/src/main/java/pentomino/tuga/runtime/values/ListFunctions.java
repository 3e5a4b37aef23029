package pentomino.tuga.runtime.values;

import java.util.function.DoubleBinaryOperator;
import pentomino.tuga.parser.Operator;

/** The functions of whole lists. Each takes its arguments as an array. */
public final class ListFunctions {
    private ListFunctions() {}

    public static Object sum(Object[] arguments) {
        return fold(arguments, Operator.ADD, 0);
    }

    public static Object product(Object[] arguments) {
        return fold(arguments, Operator.MULTIPLY, 1);
    }

    public static Object mean(Object[] arguments) {
        return Arithmetic.apply(
                Operator.DIVIDE, sum(arguments), filled(arguments[0]).size());
    }

    public static Object extreme(Object list, DoubleBinaryOperator choice) {
        NumberList values = filled(list);
        double best = values.real(0);
        for (int i = 0; i < values.size(); i++) {
            best = choice.applyAsDouble(best, Values.real(values.get(i)));
        }
        return best;
    }

    public static Object cumulativeSum(Object[] arguments) {
        NumberList list = Values.list(arguments[0]);
        NumberList.Builder sums = new NumberList.Builder(list.size());
        Object sum = 0;
        for (int i = 0; i < list.size(); i++) {
            sum = Arithmetic.apply(Operator.ADD, sum, list.get(i));
            sums.set(i, sum);
        }
        return sums.build();
    }

    public static Object augment(Object[] arguments) {
        NumberList first = Values.list(arguments[0]);
        NumberList second = Values.list(arguments[1]);
        return NumberList.generate(
                first.size() + second.size(), i -> i < first.size() ? first.get(i) : second.get(i - first.size()));
    }

    private static Object fold(Object[] arguments, Operator operator, int neutral) {
        NumberList list = Values.list(arguments[0]);
        int first = arguments.length > 1 ? NumberList.checkedIndex(Values.real(arguments[1]), list.size()) : 0;
        int last = arguments.length > 2
                ? NumberList.checkedIndex(Values.real(arguments[2]), list.size())
                : list.size() - 1;
        if (arguments.length > 2 && last < first) {
            throw Errors.of("bad index: the range ends before it starts");
        }
        Object result = neutral;
        for (int i = first; i <= last; i++) {
            result = Arithmetic.apply(operator, result, list.get(i));
        }
        return result;
    }

    private static NumberList filled(Object value) {
        NumberList list = Values.list(value);
        if (list.size() == 0) {
            throw Errors.wrongType("a list with elements", list);
        }
        return list;
    }
}
