package pentomino.tuga.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import pentomino.support.flow.InstructionNode;
import pentomino.tuga.parser.CommandWord;
import pentomino.tuga.parser.CommandWord.Reading;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.values.Faults;
import pentomino.tuga.runtime.values.Operands;

/**
 * The declaration of a command: all that the parser, the checks, the suggestions, the REPL and the manual know of it. One
 * is written as {@code Command.named(...).takes(...).help(...)} and then the way it is built.
 */
public final class Command {
    /** Makes the node of a line, or throws a {@link SyntaxFault} if the line cannot run. */
    interface Factory {
        InstructionNode create(LineBuilder line);
    }

    interface Action {
        void apply(TugaMachine machine, Operands values);
    }

    /** The bounds of one of a command's values, as a whole number. */
    private record Range(String what, int lowest, int highest) {}

    private final List<String> names;
    private final List<Range> ranges = new ArrayList<>();
    private List<String> shorthands = List.of();
    private List<String> forms = List.of("");
    private Reading reading = Reading.CODE;
    private int fewestValues;
    private boolean givesAnswer;
    private String help = "";
    private Factory factory = LineBuilder::evaluatingArgument;

    private Command(List<String> names) {
        this.names = names;
    }

    static Command named(String... names) {
        return new Command(List.of(names));
    }

    public CommandWord word() {
        return new CommandWord(names, shorthands, reading);
    }

    public String name() {
        return names.getFirst();
    }

    /** The arguments that it takes, as the manual shows them. */
    public List<String> forms() {
        return forms;
    }

    public String help() {
        return help;
    }

    Command help(String line) {
        help = line;
        return this;
    }

    /** The calculator's key comes first. */
    Command shorthands(String... signs) {
        shorthands = List.of(signs);
        return this;
    }

    /** Arguments whose values may all be left out, or which the factory checks. */
    Command takes(String... arguments) {
        return needs(0, arguments);
    }

    Command needs(int values, String... arguments) {
        fewestValues = values;
        forms = List.of(arguments);
        return this;
    }

    Command reads(Reading how, String... arguments) {
        reading = how;
        return takes(arguments);
    }

    /** Bounds the next value: the first call is for the first value, and so on. */
    Command bounded(String what, int lowest, int highest) {
        ranges.add(new Range(what, lowest, highest));
        return this;
    }

    /** Says that Ans is what the command is typed for, so that the REPL prints it. */
    Command answers() {
        givesAnswer = true;
        return this;
    }

    Command builds(Factory how) {
        factory = how;
        return this;
    }

    /** The command is a Java action on its values. */
    Command acts(Action action) {
        return builds(line -> line.acting(action));
    }

    /** The command is an action that may change the picture or a turtle, so the turtles are marked after it. */
    Command draws(Action action) {
        return acts((machine, values) -> {
            action.apply(machine, values);
            machine.turtles().markAll();
        });
    }

    Factory factory() {
        return factory;
    }

    boolean hasParameters() {
        return !forms.equals(List.of(""));
    }

    boolean givesAnswer() {
        return givesAnswer;
    }

    /** The values of an argument, if they are enough and within their bounds. */
    Operands checked(Operands values) {
        checkCount(values.count());
        for (int i = 0; i < Math.min(values.count(), ranges.size()); i++) {
            Range range = ranges.get(i);
            if (values.whole(i) < range.lowest() || values.whole(i) > range.highest()) {
                String bounds = range.highest() == Integer.MAX_VALUE
                        ? "at least " + range.lowest()
                        : "from " + range.lowest() + " to " + range.highest();
                throw Faults.domain(range.what() + " must be " + bounds, values.real(i));
            }
        }
        return values;
    }

    void checkCount(int values) {
        if (values < fewestValues) {
            throw Faults.of(name() + " needs " + (fewestValues == 1 ? "a value" : fewestValues + " values") + usage());
        }
    }

    /** The end of a message about a wrong argument. */
    String usage() {
        return forms.stream()
                .map(form -> (name() + " " + form).strip())
                .collect(Collectors.joining(" or ", ": write ", ""));
    }
}
