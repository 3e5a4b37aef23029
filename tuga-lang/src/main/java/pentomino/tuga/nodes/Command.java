package pentomino.tuga.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pentomino.support.nodes.controlflow.InstructionNode;
import pentomino.support.words.Word;
import pentomino.tuga.check.Form;
import pentomino.tuga.check.Signature;
import pentomino.tuga.parser.CommandWord.Reading;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.values.Operands;

/**
 * The one declaration of a command: how it is written, what it is for, and how its node is made. The parser, the checks, the
 * REPL and the reference page all go by it. Write one as {@code Command.named(...).takes(...).help(...).acts(...)}.
 *
 * @param factory makes the node of a line that fits the signature
 * @param givesAnswer whether Ans is what the command is typed for, so that the REPL prints it
 */
public record Command(
        Signature signature, Reading reading, boolean givesAnswer, Function<LineBuilder, InstructionNode> factory) {
    public interface Action {
        void apply(TugaMachine machine, Operands values);
    }

    public static Draft named(String... names) {
        return new Draft(List.of(names));
    }

    public Word word() {
        return signature.word();
    }

    /** A command that still lacks its behaviour. */
    public static final class Draft {
        private final List<String> names;
        private final List<Signature.Range> ranges = new ArrayList<>();
        private List<String> shorthands = List.of();
        private List<String> arguments = List.of();
        private Reading reading = Reading.CODE;
        private Form form = Form.ANY;
        private boolean takesNumbers;
        private int fewestValues;
        private boolean givesAnswer;
        private String help = "";
        private Consumer<String> textCheck = _ -> {};
        private Optional<UnaryOperator<String>> fileNamed = Optional.empty();

        private Draft(List<String> names) {
            this.names = names;
        }

        public Draft help(String line) {
            help = line;
            return this;
        }

        /** The calculator's key comes first. */
        public Draft shorthands(String... signs) {
            shorthands = List.of(signs);
            return this;
        }

        /** Numbers, which may all be left out. Each argument is one way to write them. */
        public Draft takes(String... ways) {
            return needs(0, ways);
        }

        /** At least so many numbers. */
        public Draft needs(int values, String... ways) {
            takesNumbers = true;
            fewestValues = values;
            arguments = List.of(ways);
            return this;
        }

        /** BASIC of a certain form. */
        public Draft takes(Form shape, String... ways) {
            return reads(Reading.CODE, shape, ways);
        }

        public Draft reads(Reading how, Form shape, String... ways) {
            reading = how;
            form = shape;
            arguments = List.of(ways);
            return this;
        }

        /** Bounds the next value: the first call is for the first value, and so on. */
        public Draft bounded(String what, int lowest, int highest) {
            ranges.add(new Signature.Range(what, lowest, highest));
            return this;
        }

        public Draft answers() {
            givesAnswer = true;
            return this;
        }

        /** Its text names a file. The function gives that name, or throws. */
        public Draft namesFile(UnaryOperator<String> name) {
            fileNamed = Optional.of(name);
            textCheck = text -> Objects.requireNonNull(name.apply(text));
            return this;
        }

        public Command builds(Function<LineBuilder, InstructionNode> factory) {
            List<String> usages = (arguments.isEmpty() ? Stream.of("") : arguments.stream())
                    .map(way -> (names.getFirst() + " " + way).strip())
                    .toList();
            Word word = new Word(names, shorthands, usages, help);
            return new Command(
                    new Signature(word, form, takesNumbers, fewestValues, ranges, textCheck, fileNamed),
                    reading,
                    givesAnswer,
                    factory);
        }

        /** The command is a Java action on its values. */
        public Command acts(Action action) {
            return builds(line -> line.acting(action));
        }

        /** The command is an action that may change the picture or a turtle, so the turtles are marked after it. */
        public Command draws(Action action) {
            return acts((machine, values) -> {
                action.apply(machine, values);
                machine.turtles().markAll();
            });
        }

        /** The command reads a string into an action. */
        public Command loads(Function<String, Consumer<TugaMachine>> reader) {
            textCheck = text -> Objects.requireNonNull(reader.apply(text));
            return builds(line -> line.loading(reader));
        }
    }
}
