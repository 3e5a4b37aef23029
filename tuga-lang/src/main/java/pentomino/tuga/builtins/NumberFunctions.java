package pentomino.tuga.builtins;

import static pentomino.tuga.nodes.BuiltinFunction.function;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import pentomino.tuga.nodes.BuiltinFunction;
import pentomino.tuga.nodes.ExpressionBuilder;
import pentomino.tuga.nodes.expression.ArithmeticNodesFactory;
import pentomino.tuga.nodes.expression.CallNodes;
import pentomino.tuga.nodes.expression.CallNodes.OfComplex;
import pentomino.tuga.nodes.expression.CallNodes.OfReal;
import pentomino.tuga.nodes.expression.CallNodes.OfReals;
import pentomino.tuga.nodes.expression.CallNodesFactory;
import pentomino.tuga.nodes.expression.ExpressionNode;
import pentomino.tuga.parser.Expression;
import pentomino.tuga.parser.Operator;
import pentomino.tuga.runtime.memory.Memory;
import pentomino.tuga.runtime.values.Complex;
import pentomino.tuga.runtime.values.Errors;
import pentomino.tuga.runtime.values.ListFunctions;
import pentomino.tuga.runtime.values.NumberList;
import pentomino.tuga.runtime.values.RealFunctions;
import pentomino.tuga.runtime.values.Reals;
import pentomino.tuga.runtime.values.Values;

/** The functions and postfix operators of numbers. All map over lists. */
final class NumberFunctions {
    private static final OfComplex REALS_ONLY = (_, value) -> Values.real(value);

    static final List<BuiltinFunction> ALL = List.of(
            function(
                    "² ^^2",
                    "x",
                    "square",
                    (b, a) -> ArithmeticNodesFactory.SquareNodeGen.create(b.node(a.getFirst()))),
            function("³ ^^3", "x", "cube", (b, a) -> b.binary(Operator.POWER, b.node(a.getFirst()), b.literal(3))),
            function(
                    "⁻¹ ^^-1 ˉ¹",
                    "x",
                    "reciprocal",
                    (b, a) -> b.binary(Operator.DIVIDE, b.literal(1), b.node(a.getFirst()))),
            function("!", "n", "factorial", outOfLine((_, n) -> RealFunctions.permutations(n, n))),
            function("° ^^o", "x", "an angle in degrees", outOfLine(Memory::fromDegrees)),
            function("ʳ ^^r", "x", "an angle in radians", outOfLine(Memory::fromRadians)),
            function(
                    "abs(",
                    "x",
                    "magnitude",
                    whole(inline((_, x) -> Math.abs(x), (_, z) -> Reals.checked(z.magnitude())))),
            function("int(", "x", "rounds down", whole(inline((_, x) -> Math.floor(Reals.snap(x)), REALS_ONLY))),
            function("iPart(", "x", "rounds toward zero", whole(inline((_, x) -> Reals.truncate(x), REALS_ONLY))),
            function(
                    "fPart(",
                    "x",
                    "what `iPart(` drops",
                    inline((_, x) -> Reals.snap(x) - Reals.truncate(x), REALS_ONLY)),
            function("round(", "x[,n]", "rounds to n decimals, by default 9", NumberFunctions::round),
            function(
                    "not(",
                    "x",
                    "1 for 0, and otherwise 0",
                    (b, a) -> b.binary(Operator.XOR, b.node(a.getFirst()), b.literal(1))),
            function("√( sqrt(", "x", "square root", inline((_, x) -> RealFunctions.squareRoot(x), REALS_ONLY)),
            function("³√( cuberoot(", "x", "cube root", outOfLine((_, x) -> StrictMath.cbrt(x))),
            function("ln(", "x", "natural logarithm", outOfLine((_, x) -> StrictMath.log(RealFunctions.positive(x)))),
            function(
                    "log(",
                    "x",
                    "logarithm to base 10",
                    outOfLine((_, x) -> StrictMath.log10(RealFunctions.positive(x)))),
            function(
                    "sin(",
                    "x",
                    "sine, in the angle mode",
                    outOfLine((m, x) -> Reals.snap(StrictMath.sin(m.toRadians(x))))),
            function("cos(", "x", "cosine", outOfLine((m, x) -> Reals.snap(StrictMath.cos(m.toRadians(x))))),
            function("tan(", "x", "tangent", outOfLine((m, x) -> RealFunctions.tangent(m.toRadians(x)))),
            function(
                    "sin⁻¹( sin^-1( arcsin( asin(",
                    "x",
                    "inverse sine",
                    outOfLine((m, x) -> m.fromRadians(StrictMath.asin(RealFunctions.ratio(x))))),
            function(
                    "cos⁻¹( cos^-1( arccos( acos(",
                    "x",
                    "inverse cosine",
                    outOfLine((m, x) -> m.fromRadians(StrictMath.acos(RealFunctions.ratio(x))))),
            function(
                    "tan⁻¹( tan^-1( arctan( atan(",
                    "x",
                    "inverse tangent",
                    outOfLine((m, x) -> m.fromRadians(StrictMath.atan(x)))),
            function("sinh(", "x", "hyperbolic sine", outOfLine((_, x) -> StrictMath.sinh(x))),
            function("cosh(", "x", "hyperbolic cosine", outOfLine((_, x) -> StrictMath.cosh(x))),
            function("tanh(", "x", "hyperbolic tangent", outOfLine((_, x) -> StrictMath.tanh(x))),
            function("real(", "z", "real part", inline((_, x) -> x, (_, z) -> z.re())),
            function("imag(", "z", "imaginary part", inline((_, _) -> 0, (_, z) -> z.im())),
            function("conj(", "z", "conjugate", inline((_, x) -> x, (_, z) -> Complex.of(z.re(), -z.im()))),
            function(
                    "angle(",
                    "z",
                    "direction, in the angle mode",
                    inline((m, x) -> m.fromRadians(x < 0 ? Math.PI : 0), (m, z) -> m.fromRadians(z.direction()))),
            function("min(", "a[,b]", "the lesser of two values, or the least of one list", extreme(Math::min)),
            function("max(", "a[,b]", "the greater of two values, or the greatest of one list", extreme(Math::max)),
            function(
                    "remainder(",
                    "a,b",
                    "of two whole numbers, neither below 0",
                    (b, a) -> b.remainder(b.node(a.get(0)), b.node(a.get(1)))),
            function("gcd(", "a,b", "greatest common divisor", whole(pairwise((_, a, b) -> RealFunctions.gcd(a, b)))),
            function("lcm(", "a,b", "least common multiple", whole(pairwise((_, a, b) -> RealFunctions.lcm(a, b)))),
            function(
                    "rand",
                    "[(n)]",
                    "a random number between 0 and 1, or a list of n; `n→rand` seeds it",
                    NumberFunctions::rand),
            function(
                    "randInt(",
                    "a,b[,n]",
                    "a random whole number from a to b, or a list of n",
                    NumberFunctions::randInt));

    private NumberFunctions() {}

    private static BuiltinFunction.Factory inline(OfReal onReal, OfComplex onComplex) {
        return (b, a) ->
                CallNodesFactory.NumericNodeGen.create(b.machine(), onReal, onComplex, true, b.node(a.getFirst()));
    }

    /** For a function that needs a library, which compiled code calls. */
    private static BuiltinFunction.Factory outOfLine(OfReal onReal) {
        return (b, a) ->
                CallNodesFactory.NumericNodeGen.create(b.machine(), onReal, REALS_ONLY, false, b.node(a.getFirst()));
    }

    private static BuiltinFunction.Factory pairwise(OfReals function) {
        return (b, a) -> b.pairwise(function, b.node(a.get(0)), b.node(a.get(1)));
    }

    /** For a function whose result is often whole. */
    private static BuiltinFunction.Factory whole(BuiltinFunction.Factory factory) {
        return (b, a) -> ExpressionBuilder.narrowed(factory.create(b, a));
    }

    private static BuiltinFunction.Factory extreme(DoubleBinaryOperator choice) {
        return whole((b, a) -> a.size() == 1
                ? b.general((_, values) -> ListFunctions.extreme(values[0], choice), b.nodes(a))
                : pairwise((_, x, y) -> choice.applyAsDouble(x, y)).create(b, a));
    }

    private static ExpressionNode round(ExpressionBuilder builder, List<Expression> arguments) {
        ExpressionNode decimals = arguments.size() > 1 ? builder.node(arguments.get(1)) : builder.literal(9);
        return builder.pairwise((_, x, n) -> RealFunctions.round(x, n), builder.node(arguments.getFirst()), decimals);
    }

    private static ExpressionNode rand(ExpressionBuilder builder, List<Expression> arguments) {
        if (arguments.isEmpty()) {
            return new CallNodes.Rand(builder.machine());
        }
        return builder.general(
                (machine, values) -> NumberList.generate(
                        count(values[0]), _ -> machine.memory().random().next()),
                builder.nodes(arguments));
    }

    private static ExpressionNode randInt(ExpressionBuilder builder, List<Expression> arguments) {
        if (arguments.size() == 2) {
            return whole(pairwise((memory, a, b) -> memory.random().between(a, b)))
                    .create(builder, arguments);
        }
        return builder.general(
                (machine, values) -> NumberList.generate(
                        count(values[2]),
                        _ -> machine.memory().random().between(Values.real(values[0]), Values.real(values[1]))),
                builder.nodes(arguments));
    }

    private static double count(Object value) {
        double count = Reals.exact(Values.real(value));
        if (count < 1) {
            throw Errors.domain("expected a count of at least 1", count);
        }
        return count;
    }
}
