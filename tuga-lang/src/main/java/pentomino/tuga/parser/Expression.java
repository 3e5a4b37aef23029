package pentomino.tuga.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The syntax tree of a statement of BASIC. */
public sealed interface Expression {
    /** The real variables, in the order of their indexes. */
    String VARIABLE_NAMES = "ABCDEFGHIJKLMNOPQRSTUVWXYZθ";

    /** This expression and all within it, outer ones first. */
    default Stream<Expression> withAllParts() {
        List<Expression> all = new ArrayList<>(List.of(this));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(partsOf(all.get(i)));
        }
        return all.stream();
    }

    private static List<Expression> partsOf(Expression expression) {
        return switch (expression) {
            case ListOf(List<Expression> elements) -> elements;
            case Element(Expression list, Expression index) -> List.of(list, index);
            case Bracketed(Expression variable) -> List.of(variable);
            case Negation(Expression operand) -> List.of(operand);
            case Binary binary -> List.of(binary.left(), binary.right());
            case Call call -> call.arguments();
            case ByAns(Expression ifList, Expression otherwise) -> List.of(ifList, otherwise);
            case Store(Expression value, Expression target) -> List.of(value, target);
            default -> List.of();
        };
    }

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

    /** A variable of any type in brackets, which is only its value: {@code POP {(N)}} takes a count. */
    record Bracketed(Expression variable) implements Expression {}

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
