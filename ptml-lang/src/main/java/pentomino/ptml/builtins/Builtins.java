package pentomino.ptml.builtins;

import java.util.List;
import pentomino.ptml.check.Flow;
import pentomino.ptml.nodes.Command;
import pentomino.support.words.Glossary;
import pentomino.support.words.Topic;

/** Every command, by topic. */
public final class Builtins {
    /** What acts when a program is loaded. None of it runs. */
    private static final Topic<Command> LOADING = new Topic<>(
            "At load time",
            List.of(
                    directive("INCL path", "Stands for that file's lines. Only the main file may include."),
                    directive("DATA [item...]", "Adds literals to the program's one list, for READ."),
                    directive(
                            "WINDOW columns,rows,layers,scale",
                            "Sizes the screen, the default buffer and the window; 45,25,3,3 without it.")));

    public static final Glossary<Command> ALL = new Glossary<>(
                    List.of(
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
                            DeviceCommands.TOPIC),
                    command -> command.signature().word())
            .withExamplesOf("ptml");

    private Builtins() {}

    private static Command directive(String usage, String help) {
        return Command.command(usage, help).as(Flow.DIRECTIVE).node(JumpCommands.Nothing::new);
    }
}
