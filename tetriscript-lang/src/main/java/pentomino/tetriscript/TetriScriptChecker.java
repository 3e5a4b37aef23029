package pentomino.tetriscript;

import pentomino.support.check.Checker;
import pentomino.support.check.ProgramSource;
import pentomino.support.errors.Problem;
import pentomino.support.errors.Problems;
import pentomino.support.text.SourceText;
import pentomino.support.words.Glossary;
import pentomino.tetriscript.check.TetriScriptHabits;
import pentomino.tetriscript.parser.Keywords;
import pentomino.tetriscript.parser.Parser;
import pentomino.tetriscript.parser.RowStream;
import pentomino.tetriscript.parser.StreamEnd;

/** Checks TetriScript programs, by playing their drops. */
public final class TetriScriptChecker extends Checker {
    public TetriScriptChecker() {
        super(TetriScriptLanguage.ID, new TetriScriptOptionsOptionDescriptors());
    }

    @Override
    public Glossary<?> words() {
        return Keywords.ALL;
    }

    @Override
    public int longestSource() {
        return SourceText.LONGEST_FILE;
    }

    @Override
    public void findProblems(ProgramSource program, Problems problems) {
        RowStream stream = Parser.parse(
                program.source(),
                TetriScriptOptions.fieldSize(program.options()),
                () -> {},
                problems.advising(fault -> TetriScriptHabits.ALL.advise(fault)));
        if (stream.invalidRow().isPresent()) {
            StreamEnd cut = stream.invalidRow().get();
            problems.warning(Problem.at(cut.section(), cut.message()));
        } else if (problems.isEmpty()) {
            stream.remarks().forEach(problems::add);
        }
    }
}
