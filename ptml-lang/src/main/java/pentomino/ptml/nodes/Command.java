package pentomino.ptml.nodes;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import pentomino.support.flow.InstructionNode;

/**
 * All that there is to say about one command: the parser, the checks, the suggestions and the reference page go by this.
 *
 * @param parameters such as {@code var,first,last[,step]}. {@code var}, {@code array}, {@code copy} and {@code name} take
 *     a plain name, {@code label} a label, {@code element} an element, and all others any value. The group in brackets
 *     is given whole or not at all, and {@code ...} allows any number
 */
public record Command(String name, String parameters, String help, Flow flow, Function<Site, InstructionNode> factory) {
    /** What a command means for the shape of a program. */
    enum Flow {
        PLAIN,
        OPENS_BLOCK,
        CLOSES_BLOCK,
        OPENS_LOOP,
        CLOSES_LOOP,
        LEAVES_LOOP,
        CALLS,
        /** The next command never runs after this one. */
        ENDS
    }

    /** The commands of one subject. */
    public record Topic(String title, List<Command> commands) {}

    /** Starts a declaration with the way in which the command is written. */
    static Draft command(String usage, String help) {
        int gap = (usage + " ").indexOf(' ');
        return new Draft(usage.substring(0, gap), usage.substring(gap).strip(), help, Flow.PLAIN);
    }

    public String usage() {
        return parameters.isEmpty() ? name : name + " " + parameters;
    }

    /** A command that still lacks its behaviour. */
    record Draft(String name, String parameters, String help, Flow flow) {
        Draft as(Flow role) {
            return new Draft(name, parameters, help, role);
        }

        /** It has a node of its own, which the compiler sees into. */
        Command node(Function<Site, InstructionNode> factory) {
            return new Command(name, parameters, help, flow, factory);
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
