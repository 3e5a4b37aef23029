package pentomino.cgl.cli;

import java.util.Optional;
import pentomino.cgl.CglChecker;
import pentomino.support.guide.ArtWriter;
import pentomino.support.guide.Guide;

/** CGL for someone who starts with it. */
public final class CglGuide extends Guide {
    public CglGuide() {
        super(new CglChecker(), "main.cg");
    }

    @Override
    public Optional<ArtWriter> artWriter() {
        return Optional.of(new ShapeWriter());
    }
}
