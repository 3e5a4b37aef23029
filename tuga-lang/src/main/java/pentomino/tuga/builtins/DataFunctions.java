package pentomino.tuga.builtins;

import static pentomino.tuga.nodes.BuiltinFunction.function;

import java.util.List;
import java.util.function.Function;
import pentomino.tuga.nodes.BuiltinFunction;
import pentomino.tuga.nodes.ExpressionBuilder;
import pentomino.tuga.nodes.expression.CallNodes;
import pentomino.tuga.nodes.expression.ExpressionNode;
import pentomino.tuga.nodes.expression.ListNodes;
import pentomino.tuga.nodes.expression.ListSlot;
import pentomino.tuga.nodes.statement.KeyNodes;
import pentomino.tuga.parser.Expression;
import pentomino.tuga.parser.Operator;
import pentomino.tuga.runtime.values.Errors;
import pentomino.tuga.runtime.values.Formatting;
import pentomino.tuga.runtime.values.ListFunctions;
import pentomino.tuga.runtime.values.StringFunctions;
import pentomino.tuga.runtime.values.Text;
import pentomino.tuga.runtime.values.Values;

/** The functions of lists and strings, and those that reach outside the expression. */
final class DataFunctions {
    static final List<BuiltinFunction> ALL = List.of(
            function("dim(", "list", "the number of elements; `n→dim(list` cuts or pads the list", DataFunctions::dim),
            function("sum(", "list[,from[,to]]", "the sum of the elements", fold(Operator.ADD)),
            function("prod(", "list[,from[,to]]", "their product", fold(Operator.MULTIPLY)),
            function("mean(", "list", "their mean", plain(ListFunctions::mean)),
            function("cumSum(", "list", "the list of running sums", plain(ListFunctions::cumulativeSum)),
            function("augment(", "list,list", "one list after the other", plain(ListFunctions::augment)),
            function(
                    "seq(", "x,V,from,to[,step]", "the list of x for each value of the variable V", DataFunctions::seq),
            function(
                    "length(",
                    "string",
                    "the number of characters",
                    plain(a -> Text.of(a[0]).length())),
            function(
                    "sub(",
                    "string,from,count",
                    "a part of a string, counted from 1",
                    plain(StringFunctions::substring)),
            function(
                    "inString(",
                    "string,part[,from]",
                    "where the part is first found, or 0",
                    plain(StringFunctions::find)),
            function("toString(", "x", "a number or a list as text, to ten digits", plain(DataFunctions::toText)),
            function(
                    "expr(",
                    "string",
                    "the value of the expression in a string",
                    (b, a) -> b.general(
                            (machine, values) -> machine.code().evaluate(Values.string(values[0])), b.nodes(a))),
            function(
                    "getKey", "", "the code of a key that is held, or 0", (b, _) -> new KeyNodes.HeldCode(b.machine())),
            function(
                    "call(",
                    "name[,value,...]",
                    "what a function of another language gives for the values",
                    (b, a) -> new CallNodes.Foreign(b.machine(), b.nodes(a))));

    private DataFunctions() {}

    private static BuiltinFunction.Factory plain(Function<Object[], Object> function) {
        return (b, a) -> b.general((_, values) -> function.apply(values), b.nodes(a));
    }

    /** A variable is read where it is, and not copied, unless another argument could change it. */
    private static BuiltinFunction.Factory fold(Operator operator) {
        return (b, a) -> {
            if (!(a.getFirst() instanceof Expression.ListName list)
                    || a.stream().anyMatch(ExpressionBuilder::runsOtherCode)) {
                return plain(values -> ListFunctions.fold(operator, values)).create(b, a);
            }
            ListSlot slot = b.slot(list);
            ExpressionNode[] arguments = b.nodes(a);
            arguments[0] = new ListNodes.Size(b.machine(), slot);
            return b.general(
                    (m, values) -> ListFunctions.fold(
                            operator, (int) values[0], i -> slot.in(m).element(i + 1), values),
                    arguments);
        };
    }

    private static ExpressionNode dim(ExpressionBuilder builder, List<Expression> arguments) {
        return arguments.getFirst() instanceof Expression.ListName list
                ? new ListNodes.Size(builder.machine(), builder.slot(list))
                : plain(values -> Values.list(values[0]).size()).create(builder, arguments);
    }

    private static ExpressionNode seq(ExpressionBuilder builder, List<Expression> arguments) {
        return new ListNodes.Seq(
                builder.machine(),
                ((Expression.Variable) arguments.get(1)).index(),
                builder.node(arguments.get(0)),
                builder.node(arguments.get(2)),
                builder.node(arguments.get(3)),
                arguments.size() > 4 ? builder.node(arguments.get(4)) : builder.literal(1));
    }

    private static Object toText(Object[] arguments) {
        if (Text.isString(arguments[0])) {
            throw Errors.wrongType("a number or a list", arguments[0]);
        }
        return StringFunctions.checked(Formatting.show(arguments[0]));
    }
}
