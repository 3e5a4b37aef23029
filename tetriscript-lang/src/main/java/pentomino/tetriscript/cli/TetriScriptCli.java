package pentomino.tetriscript.cli;

import java.util.List;
import pentomino.support.cli.CommandHost;
import pentomino.support.cli.LanguageCommands;
import pentomino.tetriscript.TetriScriptLanguage;

/** {@code pento tetriscript assemble} and {@code disassemble}. */
public final class TetriScriptCli implements LanguageCommands {
    @Override
    public String language() {
        return TetriScriptLanguage.ID;
    }

    @Override
    public String summary() {
        return "Translate between drops, row listings and Brainfuck.";
    }

    @Override
    public List<Object> commands(CommandHost host) {
        return List.of(new AssembleCommand(host), new DisassembleCommand(host));
    }
}
