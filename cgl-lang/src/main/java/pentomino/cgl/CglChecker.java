package pentomino.cgl;

import com.oracle.truffle.api.source.SourceSection;
import java.util.List;
import pentomino.cgl.check.CglHabits;
import pentomino.cgl.check.ConstantCheck;
import pentomino.cgl.check.Names;
import pentomino.cgl.parser.Keywords;
import pentomino.cgl.parser.Parser;
import pentomino.cgl.parser.Syntax;
import pentomino.support.check.Checker;
import pentomino.support.check.Needs;
import pentomino.support.check.ProgramSource;
import pentomino.support.errors.Problems;
import pentomino.support.words.Glossary;

/** Checks CGL programs. */
public final class CglChecker extends Checker {
    public CglChecker() {
        super(CglLanguage.ID, new CglOptionsOptionDescriptors());
    }

    @Override
    public Glossary<?> words() {
        return Keywords.ALL;
    }

    @Override
    public void findProblems(ProgramSource program, Problems problems) {
        Syntax.Program tree = Parser.parse(program.source(), problems.advising(fault -> CglHabits.ALL.advise(fault)));
        Names.report(tree, problems);
        ConstantCheck.report(tree, problems);
    }

    @Override
    public Needs needs(ProgramSource program) {
        List<SourceSection> calls = Parser.parse(program.source()).allStatements().stream()
                .flatMap(statement -> statement.values().stream())
                .filter(Syntax.Call.class::isInstance)
                .map(call -> ((Syntax.Call) call).function().section())
                .toList();
        return new Needs(List.of(), List.of(), calls);
    }
}
