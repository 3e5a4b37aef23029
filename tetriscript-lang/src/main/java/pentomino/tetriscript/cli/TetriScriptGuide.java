package pentomino.tetriscript.cli;

import pentomino.support.guide.Guide;
import pentomino.support.words.Glossary;
import pentomino.tetriscript.TetriScriptLanguage;
import pentomino.tetriscript.parser.Keywords;

/** TetriScript for someone who starts with it. */
public final class TetriScriptGuide implements Guide {
    @Override
    public String language() {
        return TetriScriptLanguage.ID;
    }

    @Override
    public Glossary<?> words() {
        return Keywords.ALL;
    }

    @Override
    public String mainFile() {
        return "main.tsc";
    }
}
