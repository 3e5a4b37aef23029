package pentomino.tuga;

import java.util.List;
import pentomino.support.check.Checker;
import pentomino.support.check.ProgramSource;
import pentomino.support.errors.Diagnostic;
import pentomino.support.words.Glossary;
import pentomino.tuga.calculator.ProgramText;
import pentomino.tuga.check.FileFinder;
import pentomino.tuga.check.ScriptCheck;
import pentomino.tuga.nodes.Catalogue;
import pentomino.tuga.parser.Parser;
import pentomino.tuga.parser.Syntax;

/** Checks Tuga programs, in text or in calculator files. */
public final class TugaChecker implements Checker {
    @Override
    public String language() {
        return TugaLanguage.ID;
    }

    @Override
    public Glossary<?> words() {
        return Catalogue.words();
    }

    @Override
    public List<Diagnostic> warnings(ProgramSource program) {
        Syntax.Script script = Parser.parse(
                Catalogue.VOCABULARY,
                ProgramText.ofMain(Catalogue.VOCABULARY, program.main()).source());
        return new ScriptCheck(script, name -> Catalogue.COMMANDS.get(name).signature(), new FileFinder(program))
                .warnings();
    }
}
