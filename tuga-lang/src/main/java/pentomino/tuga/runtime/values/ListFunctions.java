package pentomino.tuga.runtime.values;

import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import pentomino.tuga.parser.Operator;

/** The functions of whole lists. Each takes its arguments as an array. */
public final class ListFunctions {
    private ListFunctions() {}

    public static Object fold(Operator operator, Object[] arguments) {
        NumberList list = Values.list(arguments[0]);
        return fold(operator, list.size(), list::get, arguments);
    }

    /** The sum or the product of a list's elements, or of those in the range that the second and third arguments give. */
    public static Object fold(Operator operator, int size, IntFunction<Object> element, Object[] arguments) {
        int first = arguments.length > 1 ? NumberList.checkedIndex(Values.real(arguments[1]), size) : 0;
        int last = arguments.length > 2 ? NumberList.checkedIndex(Values.real(arguments[2]), size) : size - 1;
        if (arguments.length > 2 && last < first) {
            throw Errors.of("bad index: the range ends before it starts");
        }
        Object result = operator == Operator.ADD ? 0 : 1;
        for (int i = first; i <= last; i++) {
            result = Arithmetic.apply(operator, result, element.apply(i));
        }
        return result;
    }

    public static Object mean(Object[] arguments) {
        return Arithmetic.apply(
                Operator.DIVIDE,
                fold(Operator.ADD, arguments),
                filled(arguments[0]).size());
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
        return Values.list(arguments[0]).concat(Values.list(arguments[1]));
    }

    private static NumberList filled(Object value) {
        NumberList list = Values.list(value);
        if (list.size() == 0) {
            throw Errors.wrongType("a list with elements", list);
        }
        return list;
    }
}
