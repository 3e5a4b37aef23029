package pentomino.ptml.nodes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every command, by topic. */
public final class Commands {
    /** What acts when a program is loaded. None of it becomes a node, except an INCL that is itself included. */
    private static final Command.Topic LOADING = new Command.Topic(
            "At load time",
            List.of(
                    directive("INCL path", "Stands for that file's lines. Only the main file may include."),
                    directive("DATA [item...]", "Adds literals to the program's one list, for READ."),
                    directive(
                            "WINDOW columns,rows,layers,scale",
                            "Sizes the screen, the default buffer and the window; 45,25,3,3 without it.")));

    public static final List<Command.Topic> TOPICS = List.of(
            LOADING,
            VariableCommands.TOPIC,
            ArithmeticCommands.TOPIC,
            ArrayCommands.TOPIC,
            JumpCommands.TOPIC,
            ConditionCommands.TOPIC,
            LoopCommands.TOPIC,
            StringCommands.TOPIC,
            TileCommands.TOPIC,
            CellCommands.TOPIC,
            VideoCommands.TOPIC,
            TextCommands.TOPIC,
            SystemCommands.TOPIC,
            DeviceCommands.TOPIC);

    private static final Map<String, Command> BY_NAME = byName();

    private Commands() {}

    public static List<String> names() {
        return List.copyOf(BY_NAME.keySet());
    }

    static @Nullable Command named(String name) {
        return BY_NAME.get(name);
    }

    private static Command directive(String usage, String help) {
        Command.Draft draft = Command.command(usage, help);
        return draft.node(site -> new FailureNode(site, () -> draft.name() + " is only valid in the main file"));
    }

    private static Map<String, Command> byName() {
        Map<String, Command> commands = new LinkedHashMap<>();
        for (Command.Topic topic : TOPICS) {
            topic.commands().forEach(command -> commands.put(command.name(), command));
        }
        return commands;
    }
}
