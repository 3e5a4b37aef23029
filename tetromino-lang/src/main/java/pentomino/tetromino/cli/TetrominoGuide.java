package pentomino.tetromino.cli;

import pentomino.support.guide.Guide;
import pentomino.support.words.Glossary;
import pentomino.tetromino.TetrominoLanguage;
import pentomino.tetromino.parser.Keywords;

/** TetrominoScript for someone who starts with it. */
public final class TetrominoGuide implements Guide {
    @Override
    public String language() {
        return TetrominoLanguage.ID;
    }

    @Override
    public Glossary<?> words() {
        return Keywords.ALL;
    }

    @Override
    public String mainFile() {
        return "main.t";
    }

    @Override
    public String runOptions() {
        return "--window --watch";
    }
}
