package pentomino.ptml;

import java.util.ArrayList;
import java.util.List;
import org.graalvm.options.OptionDescriptors;
import pentomino.ptml.builtins.Builtins;
import pentomino.ptml.check.ListingNeeds;
import pentomino.ptml.check.ProgramCheck;
import pentomino.ptml.check.PtmlHabits;
import pentomino.ptml.parser.Assembler;
import pentomino.ptml.parser.Includes;
import pentomino.ptml.parser.Line;
import pentomino.ptml.parser.Listing;
import pentomino.ptml.parser.Parser;
import pentomino.ptml.runtime.input.KeyCodes;
import pentomino.support.check.Checker;
import pentomino.support.check.Needs;
import pentomino.support.check.ProgramSource;
import pentomino.support.errors.Problems;
import pentomino.support.files.FileEntry;
import pentomino.support.words.Glossary;

/** Checks PTML programs, with the files that they include. */
public final class PtmlChecker extends Checker {
    public PtmlChecker() {
        super(PtmlLanguage.ID, OptionDescriptors.EMPTY);
    }

    @Override
    public Glossary<?> words() {
        return Builtins.ALL;
    }

    @Override
    public List<FileEntry> includedFiles(ProgramSource program) {
        Problems ignored = Problems.collecting();
        Includes includes = new Includes(program, ignored);
        Assembler.assemble(Parser.parse(program.main(), ignored), includes, ignored);
        return includes.files();
    }

    @Override
    public void findProblems(ProgramSource program, Problems problems) {
        Problems syntax = problems.advising(fault -> PtmlHabits.ALL.advise(fault));
        List<Line> main = Parser.parse(program.main(), syntax);
        Includes includes = new Includes(program, syntax);
        List<Line> all = new ArrayList<>(main);
        Listing listing = Assembler.assemble(
                main,
                include -> {
                    List<Line> included = includes.apply(include);
                    all.addAll(included);
                    return included;
                },
                problems);
        ProgramCheck.report(all, listing, Builtins.ALL, KeyCodes.names(), problems);
    }

    @Override
    public Needs needs(ProgramSource program) {
        return new ListingNeeds(Assembler.assemble(Parser.parse(program.main()), program)).needs();
    }
}
