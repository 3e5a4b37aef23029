package pentomino.tuga.commands;

import java.util.List;
import pentomino.support.commands.CommandHost;
import pentomino.support.commands.LanguageCommands;
import pentomino.tuga.TugaLanguage;

/** The commands {@code pento tuga ...}. */
public final class TugaCommands implements LanguageCommands {
    @Override
    public String language() {
        return TugaLanguage.ID;
    }

    @Override
    public String summary() {
        return "Convert Tuga programs between text and calculator files.";
    }

    @Override
    public List<Object> commands(CommandHost host) {
        return List.of(new ConvertCommand(host));
    }
}
