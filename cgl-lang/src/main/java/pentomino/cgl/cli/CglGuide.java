package pentomino.cgl.cli;

import java.util.Optional;
import pentomino.cgl.CglLanguage;
import pentomino.cgl.parser.Keywords;
import pentomino.support.guide.ArtWriter;
import pentomino.support.guide.Guide;
import pentomino.support.words.Glossary;

/** CGL for someone who starts with it. */
public final class CglGuide implements Guide {
    @Override
    public String language() {
        return CglLanguage.ID;
    }

    @Override
    public Glossary<?> words() {
        return Keywords.ALL;
    }

    @Override
    public String mainFile() {
        return "main.cg";
    }

    @Override
    public Optional<ArtWriter> artWriter() {
        return Optional.of(new ShapeWriter());
    }
}
