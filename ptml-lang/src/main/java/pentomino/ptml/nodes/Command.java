package pentomino.ptml.nodes;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import pentomino.ptml.check.Flow;
import pentomino.ptml.check.Signature;
import pentomino.support.flow.InstructionNode;
import pentomino.support.words.Word;

/**
 * The one declaration of a command: how it is written, what it is for, and how its node is made. The checks, the suggestions
 * and the reference page all go by it.
 */
public record Command(Signature signature, Function<Site, InstructionNode> factory) implements Signature.Holder {
    /** Starts a declaration with the way in which the command is written, which {@link Signature} explains. */
    static Draft command(String usage, String help) {
        return new Draft(Word.of(usage, help), Flow.PLAIN);
    }

    /** A command that still lacks its behaviour. */
    record Draft(Word word, Flow flow) {
        Draft as(Flow role) {
            return new Draft(word, role);
        }

        /** It has a node of its own, which the compiler sees into. */
        Command node(Function<Site, InstructionNode> factory) {
            return new Command(Signature.of(word, flow), factory);
        }

        /** Its work is plain Java, and a single call in compiled code. */
        Command does(Consumer<Call> action) {
            return node(site -> new ActionNode(site, action));
        }

        /** It sets its {@code var} to a number. */
        Command gives(ToIntFunction<Call> function) {
            return does(call -> call.give(function.applyAsInt(call)));
        }

        /** It sets its {@code var} to a string. */
        Command givesText(Function<Call, String> function) {
            return does(call -> call.give(function.apply(call)));
        }

        /** It sets its {@code var} to 1 or 0. */
        Command tests(Predicate<Call> test) {
            return gives(call -> test.test(call) ? 1 : 0);
        }
    }
}
