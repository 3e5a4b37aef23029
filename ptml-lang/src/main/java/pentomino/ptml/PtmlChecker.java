package pentomino.ptml;

import java.util.List;
import pentomino.ptml.builtins.Builtins;
import pentomino.ptml.check.ListingCheck;
import pentomino.ptml.check.ListingNeeds;
import pentomino.ptml.parser.Assembler;
import pentomino.ptml.parser.Includes;
import pentomino.ptml.parser.Line;
import pentomino.ptml.parser.Listing;
import pentomino.ptml.parser.Parser;
import pentomino.support.check.Checker;
import pentomino.support.check.Needs;
import pentomino.support.check.ProgramSource;
import pentomino.support.errors.Problems;
import pentomino.support.words.Glossary;

/** Checks PTML programs, with the files that they include. */
public final class PtmlChecker implements Checker {
    @Override
    public String language() {
        return PtmlLanguage.ID;
    }

    @Override
    public Glossary<?> words() {
        return Builtins.ALL;
    }

    @Override
    public void findProblems(ProgramSource program, Problems problems) {
        List<Line> lines = Parser.parse(program.main(), problems);
        Listing listing = Assembler.assemble(lines, new Includes(program, problems), problems);
        new ListingCheck(listing, Builtins.ALL, listing.labels().keySet())
                .warnings()
                .forEach(problems::add);
    }

    @Override
    public Needs needs(ProgramSource program) {
        return new ListingNeeds(Assembler.assemble(Parser.parse(program.main()), new Includes(program))).needs();
    }
}
