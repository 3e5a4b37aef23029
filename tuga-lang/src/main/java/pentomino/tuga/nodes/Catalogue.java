package pentomino.tuga.nodes;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pentomino.tuga.parser.CommandWord;
import pentomino.tuga.parser.Vocabulary;

/** All commands and functions, by topic. */
public final class Catalogue {
    public record Topic(String title, List<Command> commands) {}

    public static final List<Topic> TOPICS = List.of(
            new Topic("Turtles", TurtleCommands.ALL),
            new Topic("Drawing", DrawingCommands.ALL),
            new Topic("Palettes", PaletteCommands.ALL),
            new Topic("Sprites and tilemaps", SpriteCommands.ALL),
            new Topic("Control", ControlCommands.ALL),
            new Topic("Variables", VariableCommands.ALL),
            new Topic("Stacks", StackCommands.ALL),
            new Topic("Keys", KeyCommands.ALL));

    public static final List<Builtin> FUNCTIONS = Stream.concat(
                    NumberFunctions.ALL.stream(), DataFunctions.ALL.stream())
            .toList();

    private static final Map<String, Command> COMMANDS_BY_NAME = TOPICS.stream()
            .flatMap(topic -> topic.commands().stream())
            .collect(Collectors.toUnmodifiableMap(Command::name, command -> command));

    private static final Map<String, Builtin> FUNCTIONS_BY_NAME = FUNCTIONS.stream()
            .collect(Collectors.toUnmodifiableMap(function -> function.word().name(), function -> function));

    public static final Vocabulary VOCABULARY = new Vocabulary(
            TOPICS.stream()
                    .flatMap(topic -> topic.commands().stream())
                    .map(Command::word)
                    .toList(),
            FUNCTIONS.stream().map(Builtin::word).toList());

    private Catalogue() {}

    static Command command(CommandWord word) {
        return Objects.requireNonNull(COMMANDS_BY_NAME.get(word.name()));
    }

    static Builtin function(String name) {
        return Objects.requireNonNull(FUNCTIONS_BY_NAME.get(name));
    }
}
