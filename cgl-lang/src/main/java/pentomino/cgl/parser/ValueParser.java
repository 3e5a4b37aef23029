package pentomino.cgl.parser;

import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pentomino.cgl.parser.Syntax.Expression;
import pentomino.support.errors.Problem;
import pentomino.support.errors.ProgramError;

/** Parses values: {@code [expression]}, {@code r[a][b]} and {@code call:name[a][b]}. */
final class ValueParser {
    /** The tallest expression tree; a chain such as 1+1+1 grows by one for each operator. */
    static final int TALLEST_EXPRESSION = 1000;

    private static final int TIGHTEST_LEVEL = 3;

    private record Tree(Expression expression, int height) {}

    private final Scanner in;
    private final Set<String> variables = new LinkedHashSet<>();
    private int depth;

    ValueParser(Scanner in) {
        this.in = in;
    }

    /** Every variable met so far, in order of first mention. */
    List<String> variables() {
        return List.copyOf(variables);
    }

    String variable(boolean isSet) {
        String name = in.mention("$", "a variable", isSet).text();
        variables.add(name);
        return name;
    }

    Expression value() {
        depth = 0;
        if (in.at("call:")) {
            Syntax.Name function = in.name("call:", "a function");
            List<Expression> arguments = new ArrayList<>();
            while (in.at("[")) {
                arguments.add(bracketed());
            }
            return new Syntax.Call(function, arguments);
        }
        if (in.accept("r")) {
            return new Syntax.Draw(bracketed(), bracketed());
        }
        return bracketed();
    }

    private Expression bracketed() {
        if (!in.accept("[")) {
            throw in.expected("a value in square brackets, such as [1]");
        }
        Expression expression = binary(0).expression();
        if (!in.accept("]")) {
            throw in.expected("an operator or ']'");
        }
        return expression;
    }

    private Tree binary(int lowestLevel) {
        Tree left = unary();
        while (true) {
            int start = in.start();
            Optional<Syntax.Operator> next = Arrays.stream(Syntax.Operator.values())
                    .filter(operator -> operator.level >= lowestLevel && in.accept(operator.symbol))
                    .findFirst();
            if (next.isEmpty()) {
                return left;
            }
            SourceSection section = in.sectionFrom(start);
            Tree right = next.get().level == TIGHTEST_LEVEL ? unary() : binary(next.get().level + 1);
            left = grown(
                    new Syntax.Binary(next.get(), left.expression(), right.expression(), section),
                    Math.max(left.height(), right.height()));
        }
    }

    private Tree unary() {
        if (++depth > TALLEST_EXPRESSION) {
            throw tooTall();
        }
        Tree tree;
        if (in.accept("+")) {
            tree = unary();
        } else if (in.accept("-")) {
            Tree operand = unary();
            tree = grown(new Syntax.Negate(operand.expression()), operand.height());
        } else if (!in.at("~=") && in.accept("~")) {
            Tree operand = unary();
            tree = grown(new Syntax.Not(operand.expression()), operand.height());
        } else if (in.accept("(")) {
            tree = binary(0);
            if (!in.accept(")")) {
                throw in.expected("an operator or ')'");
            }
        } else {
            tree = new Tree(operand(), 1);
        }
        depth--;
        return tree;
    }

    private Expression operand() {
        if (in.at("$")) {
            return new Syntax.Variable(variable(false));
        }
        if (in.at("!")) {
            return constant();
        }
        int start = in.start();
        String digits = in.take(character -> character >= '0' && character <= '9');
        if (digits.isEmpty()) {
            throw in.expected("a number, a $variable, a !constant or '('");
        }
        return new Syntax.Literal(Decimals.parse(digits).orElseThrow(() -> in.errorAt(start, Decimals.TOO_LARGE)));
    }

    private Expression constant() {
        Syntax.Name name = in.name("!", "a constant");
        List<String> known = Keywords.namesOf(Keywords.CONSTANTS);
        String written = "!" + name.text();
        if (!known.contains(written)) {
            throw Problem.at(name.section(), "unknown constant " + written)
                    .suggesting(written, known)
                    .note("the constants are " + String.join(", ", known))
                    .toError();
        }
        return Syntax.Constant.valueOf(name.text());
    }

    private Tree grown(Expression parent, int childHeight) {
        if (childHeight >= TALLEST_EXPRESSION) {
            throw tooTall();
        }
        return new Tree(parent, childHeight + 1);
    }

    private ProgramError tooTall() {
        return in.errorAt(
                in.start(), "the expression is nested too deeply: the limit is " + TALLEST_EXPRESSION + " levels");
    }
}
