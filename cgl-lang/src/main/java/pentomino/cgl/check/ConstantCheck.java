package pentomino.cgl.check;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import pentomino.cgl.parser.Syntax;
import pentomino.support.errors.Problem;
import pentomino.support.errors.Problems;

/** Finds the numbers that cannot be meant: a divisor of 0, and a condition that never lets a loop end. */
public final class ConstantCheck {
    private ConstantCheck() {}

    public static void report(Syntax.Program program, Problems problems) {
        Deque<Syntax.Expression> values = new ArrayDeque<>();
        for (Syntax.Statement statement : program.allStatements()) {
            values.addAll(statement.values());
            if (statement instanceof Syntax.While(Syntax.Branch loop)) {
                checkLoop(loop, problems);
            }
        }
        while (!values.isEmpty()) {
            switch (values.remove()) {
                case Syntax.Negate(Syntax.Expression operand) -> values.add(operand);
                case Syntax.Not(Syntax.Expression operand) -> values.add(operand);
                case Syntax.Draw draw -> values.addAll(List.of(draw.from(), draw.to()));
                case Syntax.Call call -> values.addAll(call.arguments());
                case Syntax.Binary binary -> {
                    values.addAll(List.of(binary.left(), binary.right()));
                    checkDivisor(binary, problems);
                }
                case Syntax.Literal _, Syntax.Variable _, Syntax.Constant _ -> {}
            }
        }
    }

    private static void checkDivisor(Syntax.Binary binary, Problems problems) {
        boolean divides = binary.operator() == Syntax.Operator.DIVIDE || binary.operator() == Syntax.Operator.MODULO;
        if (divides && binary.right() instanceof Syntax.Literal(BigInteger divisor) && divisor.signum() == 0) {
            problems.warning(Problem.at(binary.section(), "division by zero"));
        }
    }

    private static void checkLoop(Syntax.Branch loop, Problems problems) {
        if (!loop.negated()
                && loop.condition() instanceof Syntax.Literal(BigInteger value)
                && value.signum() != 0
                && Syntax.withInner(loop.statements()).stream().noneMatch(Syntax.Goto.class::isInstance)) {
            problems.warning(Problem.at(loop.header(), "this loop never ends, so the game freezes")
                    .note("the screen is shown and the buttons are read only between ticks")
                    .help("take the loop away: a state's body already runs once a tick"));
        }
    }
}
