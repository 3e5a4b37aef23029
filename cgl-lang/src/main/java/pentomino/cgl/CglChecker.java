package pentomino.cgl;

import pentomino.cgl.check.Names;
import pentomino.cgl.parser.Keywords;
import pentomino.cgl.parser.Parser;
import pentomino.cgl.parser.Syntax;
import pentomino.support.check.Checker;
import pentomino.support.check.ProgramSource;
import pentomino.support.errors.Problems;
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
    public void findProblems(ProgramSource program, Problems problems) {
        Syntax.Program tree = Parser.parse(program.source(), problems);
        if (!tree.initialState().text().isEmpty()) {
            new Names(tree).warnings().forEach(problems::add);
        }
    }
}
