package pentomino.tetriscript.cli;

import java.util.List;
import pentomino.support.cli.CommandHost;
import pentomino.support.guide.Guide;
import pentomino.tetriscript.TetriScriptChecker;

/** TetriScript for someone who starts with it, and the commands {@code pento tetriscript ...}. */
public final class TetriScriptGuide extends Guide {
    public TetriScriptGuide() {
        super(new TetriScriptChecker(), "main.tsc");
    }

    @Override
    public String commandsSummary() {
        return "Translate between drops, row listings and Brainfuck.";
    }

    @Override
    public List<Object> commands(CommandHost host) {
        return List.of(new AssembleCommand(host), new DisassembleCommand(host));
    }
}
