package pentomino.ptml.nodes;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import pentomino.ptml.check.Flow;
import pentomino.ptml.check.Signature;
import pentomino.ptml.nodes.statement.ActionNode;
import pentomino.ptml.nodes.statement.Arguments;
import pentomino.ptml.nodes.statement.LineBuilder;
import pentomino.support.nodes.controlflow.InstructionNode;
import pentomino.support.words.Word;

/**
 * The one declaration of a command: how it is written, what it is for, and how its node is made. The checks, the suggestions
 * and the reference page all go by it.
 */
public record Command(Signature signature, Function<LineBuilder, InstructionNode> factory) implements Signature.Holder {
    /** Starts a declaration with the way in which the command is written, which {@link Signature} explains. */
    public static Draft command(String usage, String help) {
        return new Draft(Word.of(usage, help), Flow.PLAIN);
    }

    /** A command that still lacks its behaviour. */
    public record Draft(Word word, Flow flow) {
        public Draft as(Flow role) {
            return new Draft(word, role);
        }

        /** It has a node of its own, which the compiler sees into. */
        public Command node(Function<LineBuilder, InstructionNode> factory) {
            return new Command(Signature.of(word, flow), factory);
        }

        /** Its work is plain Java, and a single call in compiled code. */
        public Command does(Consumer<Arguments> action) {
            return node(line -> new ActionNode(line, action));
        }

        /** It sets its {@code var} to a number. */
        public Command gives(ToIntFunction<Arguments> function) {
            return does(call -> call.give(function.applyAsInt(call)));
        }

        /** It sets its {@code var} to a string. */
        public Command givesText(Function<Arguments, CharSequence> function) {
            return does(call -> call.give(function.apply(call)));
        }

        /** It sets its {@code var} to 1 or 0. */
        public Command tests(Predicate<Arguments> test) {
            return gives(call -> test.test(call) ? 1 : 0);
        }
    }
}
