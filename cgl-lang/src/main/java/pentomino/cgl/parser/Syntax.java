package pentomino.cgl.parser;

import com.oracle.truffle.api.source.SourceSection;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The syntax tree of a CGL program. Names are kept without their sigils. */
public final class Syntax {
    private Syntax() {}

    /**
     * Of two shapes or states with one name only the last is here; so too for a state's handlers.
     *
     * @param initialState its text is empty if the first line is faulty
     * @param mentions every name of a state, shape or variable, in the order of the text and in faulty lines too
     */
    public record Program(
            Name initialState,
            Map<String, ShapeRows> shapes,
            Map<String, State> states,
            List<String> variables,
            List<Mention> mentions) {
        /** Every statement of every body and handler, outer ones first. */
        public List<Statement> allStatements() {
            List<Statement> all = new ArrayList<>();
            for (State state : states.values()) {
                all.addAll(state.body().statements());
                state.handlers().values().forEach(handler -> all.addAll(handler.statements()));
            }
            return withInner(all);
        }
    }

    /** The statements, and after them all that are in their blocks. */
    public static List<Statement> withInner(List<Statement> outer) {
        List<Statement> all = new ArrayList<>(outer);
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i) instanceof While(Branch loop)) {
                all.addAll(loop.statements());
            } else if (all.get(i) instanceof If(List<Branch> branches, List<Statement> otherwise)) {
                branches.forEach(branch -> all.addAll(branch.statements()));
                all.addAll(otherwise);
            }
        }
        return all;
    }

    /** The section has the sigil. */
    public record Name(String text, SourceSection section) {}

    /** It defines a state or a shape, or sets a variable; or else it uses one. */
    public record Mention(String sigil, Name name, boolean defines) {
        public String written() {
            return sigil + name.text();
        }
    }

    /** Rows of {@code #}, {@code +} and {@code .}, of any lengths. The section runs from the name to the closing brace. */
    public record ShapeRows(List<String> rows, SourceSection section) {}

    public record State(String name, Block body, Map<Button, Block> handlers) {}

    /** The header is the word before the opening brace; the section runs from there to the closing one. */
    public record Block(List<Statement> statements, SourceSection header, SourceSection section) {}

    public enum Button {
        X,
        Y,
        A,
        B,
        START
    }

    public sealed interface Statement {
        /** Its own values, without those of the statements in its blocks. */
        default List<Expression> values() {
            return switch (this) {
                case Assign assign -> List.of(assign.value());
                case Display display -> List.of(display.x(), display.y());
                case While(Branch loop) -> List.of(loop.condition());
                case If choice ->
                    choice.branches().stream().map(Branch::condition).toList();
                case Clear _, Goto _ -> List.of();
            };
        }
    }

    public record Assign(String variable, Expression value, SourceSection section) implements Statement {}

    public record Clear(SourceSection section) implements Statement {}

    public record Goto(Name state, SourceSection section) implements Statement {}

    public record Display(Name shape, Expression x, Expression y, SourceSection section) implements Statement {}

    public record While(Branch loop) implements Statement {}

    /** An {@code if} and its {@code else if}s; with no {@code else}, {@code otherwise} is empty. */
    public record If(List<Branch> branches, List<Statement> otherwise) implements Statement {}

    public record Branch(boolean negated, Expression condition, SourceSection header, List<Statement> statements) {}

    public sealed interface Expression {}

    public record Literal(BigInteger value) implements Expression {}

    public record Variable(String name) implements Expression {}

    public enum Constant implements Expression {
        W,
        H,
        FPS
    }

    public record Negate(Expression operand) implements Expression {}

    public record Not(Expression operand) implements Expression {}

    public record Binary(Operator operator, Expression left, Expression right, SourceSection section)
            implements Expression {}

    public record Draw(Expression from, Expression to) implements Expression {}

    public record Call(Name function, List<Expression> arguments) implements Expression {}

    /** A symbol comes before any that it starts with. A higher level binds tighter. */
    public enum Operator {
        AND("&", 0),
        OR("|", 0),
        LESS_OR_EQUAL("<=", 1),
        LESS("<", 1),
        GREATER_OR_EQUAL(">=", 1),
        GREATER(">", 1),
        EQUAL("=", 1),
        UNEQUAL("~=", 1),
        ADD("+", 2),
        SUBTRACT("-", 2),
        MULTIPLY("*", 3),
        DIVIDE("/", 3),
        MODULO("%", 3);

        final String symbol;
        final int level;

        Operator(String symbol, int level) {
            this.symbol = symbol;
            this.level = level;
        }
    }
}
