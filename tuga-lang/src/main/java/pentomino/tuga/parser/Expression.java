package pentomino.tuga.parser;

import java.util.List;

/** The syntax tree of a statement of BASIC. */
public sealed interface Expression {
    /** The real variables, in the order of their indexes. */
    String VARIABLE_NAMES = "ABCDEFGHIJKLMNOPQRSTUVWXYZθ";

    record Real(double value) implements Expression {}

    record Text(String value) implements Expression {}

    record ImaginaryUnit() implements Expression {}

    record Ans() implements Expression {}

    record Variable(int index) implements Expression {}

    /** The name is {@code L₁} to {@code L₆}, or starts with {@code ʟ}. */
    record ListName(String name) implements Expression {}

    record StringName(int index) implements Expression {}

    record ListOf(List<Expression> elements) implements Expression {}

    /** An element of a list variable or of Ans. */
    record Element(Expression list, Expression index) implements Expression {}

    record Negation(Expression operand) implements Expression {}

    record Binary(Operator operator, Expression left, Expression right) implements Expression {}

    /** A function or a postfix operator, by its calculator spelling. */
    record Call(String function, List<Expression> arguments) implements Expression {}

    /** {@code Ans(2)} indexes or multiplies, and the two bind differently; so such a statement has two trees. */
    record ByAns(Expression ifList, Expression otherwise) implements Expression {}

    /** The target is a variable of any type, an element, {@code dim(list} or {@code rand}. */
    record Store(Expression value, Expression target) implements Expression {}

    record AngleMode(boolean degrees) implements Expression {}
}
