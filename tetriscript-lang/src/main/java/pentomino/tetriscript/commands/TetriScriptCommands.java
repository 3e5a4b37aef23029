package pentomino.tetriscript.commands;

import java.util.List;
import pentomino.support.commands.CommandHost;
import pentomino.support.commands.LanguageCommands;
import pentomino.tetriscript.TetriScriptLanguage;

/** {@code pento tetriscript assemble} and {@code disassemble}. */
public final class TetriScriptCommands implements LanguageCommands {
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
