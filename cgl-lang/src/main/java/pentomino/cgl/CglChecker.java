package pentomino.cgl;

import java.util.List;
import pentomino.cgl.check.Names;
import pentomino.cgl.parser.Keywords;
import pentomino.cgl.parser.Parser;
import pentomino.support.check.Checker;
import pentomino.support.check.ProgramSource;
import pentomino.support.errors.Diagnostic;
import pentomino.support.words.Glossary;

/** Checks CGL programs. */
public final class CglChecker implements Checker {
    @Override
    public String language() {
        return CglLanguage.ID;
    }

    @Override
    public Glossary<?> words() {
        return Keywords.ALL;
    }

    @Override
    public List<Diagnostic> warnings(ProgramSource program) {
        return new Names(Parser.parse(program.source())).warnings();
    }
}
