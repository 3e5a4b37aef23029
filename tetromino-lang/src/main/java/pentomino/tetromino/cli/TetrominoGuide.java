package pentomino.tetromino.cli;

import java.util.List;
import pentomino.support.cli.CommandHost;
import pentomino.support.guide.Guide;
import pentomino.tetromino.TetrominoChecker;
import picocli.CommandLine;

/** TetrominoScript for someone who starts with it, and the commands {@code pento tetromino ...}. */
public final class TetrominoGuide extends Guide {
    public TetrominoGuide() {
        super(new TetrominoChecker(), "main.t");
    }

    @Override
    public String runOptions() {
        return "--window --watch";
    }

    @Override
    public String commandsSummary() {
        return "Run, expand, tabulate and draw structures, and assemble for their computer.";
    }

    @Override
    public List<Object> commands(CommandHost host) {
        return List.of(
                mode("run", "Drop the pieces and print the outputs.", new ModeCommand(host, "run")),
                mode(
                        "expand",
                        "Print a structure or memory code as plain drops, with no uses.",
                        new ModeCommand(host, "expand")),
                mode("il", "Print the moves that an agent playing the game would enter.", new ModeCommand(host, "il")),
                mode("table", "Print the truth table, or write .lut files.", new TableCommand(host)),
                new DrawCommand(host),
                new AssembleCommand(host));
    }

    private static CommandLine mode(String name, String header, ModeCommand command) {
        CommandLine line = new CommandLine(command).setCommandName(name).setUnmatchedOptionsArePositionalParams(true);
        line.getCommandSpec().usageMessage().header(header).footer("", "Any other option goes to `pento run`.");
        return line;
    }
}
