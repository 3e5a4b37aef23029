package pentomino.tetriscript;

import java.util.List;
import pentomino.support.check.Checker;
import pentomino.support.check.ProgramSource;
import pentomino.support.errors.Diagnostic;
import pentomino.support.words.Glossary;
import pentomino.tetriscript.parser.Keywords;
import pentomino.tetriscript.parser.Parser;
import pentomino.tetriscript.parser.RowStream;

/** Checks TetriScript programs, by playing their drops. */
public final class TetriScriptChecker implements Checker {
    @Override
    public String language() {
        return TetriScriptLanguage.ID;
    }

    @Override
    public Glossary<?> words() {
        return Keywords.ALL;
    }

    @Override
    public List<Diagnostic> warnings(ProgramSource program) {
        RowStream stream = Parser.parse(program.source(), TetriScriptOptions.fieldSize(program.options()), () -> {});
        return stream.invalidRow()
                .map(cut -> List.of(Diagnostic.warning(cut.section(), cut.message())))
                .orElseGet(stream::remarks);
    }
}
