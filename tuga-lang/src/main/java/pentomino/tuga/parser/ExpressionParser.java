package pentomino.tuga.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pentomino.tuga.parser.Token.Kind;

/** Parses statements of BASIC, by precedence climbing. */
public final class ExpressionParser {
    /** Brackets, and operators in a row, both make the tree deeper. */
    private static final int DEEPEST_TREE = 400;

    private static final double TOO_LARGE = 1e100;

    private final Vocabulary vocabulary;
    private final List<Token> tokens;
    private int position;
    private int depth;
    private int deepest;
    private boolean ansIsList;
    private boolean ansHasBracket;

    private ExpressionParser(Vocabulary vocabulary, List<Token> tokens) {
        this.vocabulary = vocabulary;
        this.tokens = tokens;
    }

    /** The statements between two indexes, less one leading {@code +}; or else a {@link SyntaxFault}. */
    public static Syntax.Code parse(Vocabulary vocabulary, String text, int start, int end) {
        return new ExpressionParser(vocabulary, Lexer.tokens(vocabulary, text, start, end)).statements();
    }

    private Syntax.Code statements() {
        List<Expression> statements = new ArrayList<>();
        if (take("+") || peek().kind() != Kind.END) {
            do {
                statements.add(statementForAnyAns());
            } while (take(":") && peek().kind() != Kind.END);
        }
        if (peek().kind() != Kind.END) {
            throw unexpected();
        }
        return new Syntax.Code(List.copyOf(statements));
    }

    private Expression statementForAnyAns() {
        int start = position;
        ansIsList = false;
        ansHasBracket = false;
        Expression plain = statement();
        if (!ansHasBracket) {
            return plain;
        }
        position = start;
        ansIsList = true;
        return choice(statement(), plain);
    }

    /** Keeps a list's braces outermost, since commands know their variables by that form. */
    private static Expression choice(Expression ifList, Expression otherwise) {
        if (ifList instanceof Expression.ListOf(List<Expression> these)
                && otherwise instanceof Expression.ListOf(List<Expression> those)) {
            return new Expression.ListOf(IntStream.range(0, these.size())
                    .mapToObj(i -> choice(these.get(i), those.get(i)))
                    .toList());
        }
        return ifList instanceof Expression.Variable ? ifList : new Expression.ByAns(ifList, otherwise);
    }

    private Expression statement() {
        if (peek().is("Degree") || peek().is("Radian")) {
            return new Expression.AngleMode(next().is("Degree"));
        }
        Expression value = expression();
        return take("→") ? new Expression.Store(value, target()) : value;
    }

    private Expression target() {
        Token first = peek();
        Expression target = primary();
        boolean valid = switch (target) {
            case Expression.Variable _, Expression.ListName _, Expression.StringName _ -> true;
            case Expression.Element element -> element.list() instanceof Expression.ListName;
            case Expression.Call(String function, List<Expression> arguments) ->
                function.equals("dim(")
                        ? arguments.getFirst() instanceof Expression.ListName
                        : function.equals("rand") && arguments.isEmpty();
            default -> false;
        };
        if (!valid) {
            throw new SyntaxFault(
                    first.start(), "syntax error: → needs a variable, a list's element, dim(list or rand");
        }
        return target;
    }

    private Expression expression() {
        return binary(0);
    }

    private Expression binary(int lowestLevel) {
        int outerDeepest = deepest;
        deepest = ++depth;
        checkDepth();
        Expression left = signed(true);
        while (true) {
            Operator written = vocabulary.operator(peek());
            Operator operator = written == null && peek().startsOperand() ? Operator.MULTIPLY : written;
            if (operator == null || operator.level() < lowestLevel) {
                break;
            }
            position += written == null ? 0 : 1;
            deepen();
            left = new Expression.Binary(operator, left, binary(operator.level() + 1));
        }
        depth--;
        deepest = Math.max(deepest, outerDeepest);
        return left;
    }

    /** Negation binds less tightly than {@code ^}, except on its right side. */
    private Expression signed(boolean withPowers) {
        int signs = 0;
        while (take("⁻") || take("-")) {
            signs++;
        }
        Expression operand = postfix();
        while (withPowers && take("^")) {
            deepen();
            operand = new Expression.Binary(Operator.POWER, operand, signed(false));
        }
        for (; signs > 0; signs--) {
            deepen();
            operand = operand instanceof Expression.Real(double value)
                    ? new Expression.Real(-value)
                    : new Expression.Negation(operand);
        }
        return operand;
    }

    private Expression postfix() {
        Expression operand = primary();
        while (peek().kind() == Kind.POSTFIX) {
            deepen();
            operand = new Expression.Call(next().text(), List.of(operand));
        }
        return operand;
    }

    private Expression primary() {
        if (!peek().startsOperand() || peek().is("⁻")) {
            throw unexpected();
        }
        Token token = next();
        String text = token.text();
        return switch (token.kind()) {
            case NUMBER -> number(token);
            case STRING -> new Expression.Text(text);
            case VARIABLE -> new Expression.Variable(Expression.VARIABLE_NAMES.indexOf(text));
            case STRING_VARIABLE -> new Expression.StringName(text.charAt(text.length() - 1) - '0');
            case LIST -> indexed(new Expression.ListName(text));
            case CONSTANT -> constant(text);
            case FUNCTION -> call(token);
            default ->
                token.is("(") ? asValue(bracketed()) : new Expression.ListOf(take("}") ? List.of() : sequence("}"));
        };
    }

    private static Expression number(Token token) {
        String digits = token.text().replace('ᴇ', 'e').replace('⁻', '-');
        double value = Double.parseDouble(digits.startsWith("e") ? "1" + digits : digits);
        if (value >= TOO_LARGE) {
            throw new SyntaxFault(token.start(), "overflow: a number must be below 1ᴇ100");
        }
        return new Expression.Real(value);
    }

    private Expression constant(String name) {
        return switch (name) {
            case "π" -> new Expression.Real(Math.PI);
            case "𝑒" -> new Expression.Real(Math.E);
            case "𝑖" -> new Expression.ImaginaryUnit();
            default -> {
                ansHasBracket |= peek().is("(");
                yield ansIsList ? indexed(new Expression.Ans()) : new Expression.Ans();
            }
        };
    }

    private Expression indexed(Expression list) {
        return take("(") ? new Expression.Element(list, bracketed()) : list;
    }

    private Expression call(Token name) {
        FunctionWord function = vocabulary.function(name.text());
        int fewest = function.fewestArguments();
        int most = function.mostArguments();
        List<Expression> arguments = name.text().endsWith("(") || (most > 0 && take("(")) ? sequence(")") : List.of();
        if (arguments.size() < fewest || arguments.size() > most) {
            String count = fewest == most ? Integer.toString(most) : fewest + " to " + most;
            throw new SyntaxFault(
                    name.start(),
                    name.text() + " takes " + count + (most == 1 ? " argument" : " arguments") + ", not "
                            + arguments.size());
        }
        if (name.text().equals("seq(") && !(arguments.get(1) instanceof Expression.Variable)) {
            throw new SyntaxFault(name.start(), "the second argument of seq( must be a variable");
        }
        return new Expression.Call(name.text(), arguments);
    }

    private static Expression asValue(Expression inBrackets) {
        return switch (inBrackets) {
            case Expression.Variable _, Expression.ListName _, Expression.StringName _ ->
                new Expression.Bracketed(inBrackets);
            default -> inBrackets;
        };
    }

    private Expression bracketed() {
        Expression inner = expression();
        close(")");
        return inner;
    }

    private List<Expression> sequence(String closer) {
        List<Expression> items = new ArrayList<>();
        do {
            items.add(expression());
        } while (take(","));
        close(closer);
        return List.copyOf(items);
    }

    private void close(String closer) {
        if (!take(closer) && !peek().is("→") && !peek().is(":") && peek().kind() != Kind.END) {
            throw unexpected();
        }
    }

    /** Puts a node above all that has been parsed at this level. */
    private void deepen() {
        deepest++;
        checkDepth();
    }

    private void checkDepth() {
        if (deepest > DEEPEST_TREE) {
            throw new SyntaxFault(
                    peek().start(), "this expression is too deep: the limit is " + DEEPEST_TREE + " levels");
        }
    }

    private SyntaxFault unexpected() {
        Token token = peek();
        return new SyntaxFault(
                token.start(),
                token.kind() == Kind.END
                        ? "syntax error: a value is missing at the end"
                        : "syntax error: unexpected " + token.text());
    }

    private Token peek() {
        return tokens.get(position);
    }

    private Token next() {
        return tokens.get(position++);
    }

    private boolean take(String symbol) {
        boolean found = peek().is(symbol);
        position += found ? 1 : 0;
        return found;
    }
}
