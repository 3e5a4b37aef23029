package pentomino.tuga.builtins;

import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.stream.Stream;
import pentomino.support.words.Glossary;
import pentomino.support.words.Topic;
import pentomino.support.words.Word;
import pentomino.tuga.nodes.BuiltinFunction;
import pentomino.tuga.nodes.Command;
import pentomino.tuga.parser.CommandWord;
import pentomino.tuga.parser.Parser;
import pentomino.tuga.parser.Syntax;
import pentomino.tuga.parser.Vocabulary;

/** Every command and function, by topic. */
public final class Builtins {
    public static final Glossary<Command> COMMANDS = new Glossary<>(
            List.of(
                    new Topic<>("Turtles", TurtleCommands.ALL),
                    new Topic<>("Drawing", DrawingCommands.ALL),
                    new Topic<>("Palettes", PaletteCommands.ALL),
                    new Topic<>("Sprites and tilemaps", SpriteCommands.ALL),
                    new Topic<>("Control", ControlCommands.ALL),
                    new Topic<>("Variables", VariableCommands.ALL),
                    new Topic<>("Stacks", StackCommands.ALL),
                    new Topic<>("Keys", KeyCommands.ALL)),
            Command::word);

    public static final Glossary<BuiltinFunction> FUNCTIONS = new Glossary<>(
            List.of(new Topic<>(
                    "Functions",
                    Stream.concat(NumberFunctions.ALL.stream(), DataFunctions.ALL.stream())
                            .toList())),
            BuiltinFunction::word);

    public static final Vocabulary VOCABULARY = new Vocabulary(
            COMMANDS.entries().stream()
                    .map(command -> new CommandWord(
                            command.word().names(), command.word().shorthands(), command.reading()))
                    .toList(),
            FUNCTIONS.entries().stream().map(BuiltinFunction::syntax).toList());

    private Builtins() {}

    /** Parses a file with all these words. */
    public static Syntax.Script parse(Source source) {
        return Parser.parse(VOCABULARY, source);
    }

    public static Glossary<Word> words() {
        return Glossary.of(Stream.concat(COMMANDS.topics().stream(), FUNCTIONS.topics().stream())
                        .toList())
                .withExamplesOf("tuga");
    }
}
