package pentomino.tuga.cli;

import java.util.List;
import pentomino.support.cli.CommandHost;
import pentomino.support.cli.LanguageCommands;
import pentomino.tuga.TugaLanguage;

/** The commands {@code pento tuga ...}. */
public final class TugaCli implements LanguageCommands {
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
