package pentomino.tuga;

import java.util.List;
import pentomino.support.check.Checker;
import pentomino.support.check.ProgramSource;
import pentomino.support.errors.Diagnostic;
import pentomino.support.words.Glossary;
import pentomino.tuga.builtins.Builtins;
import pentomino.tuga.calculator.ProgramText;
import pentomino.tuga.check.FileFinder;
import pentomino.tuga.check.ScriptCheck;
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
        return Builtins.words();
    }

    @Override
    public List<Diagnostic> warnings(ProgramSource program) {
        Syntax.Script script = Parser.parse(
                Builtins.VOCABULARY,
                ProgramText.ofMain(Builtins.VOCABULARY, program.main()).source());
        return new ScriptCheck(script, name -> Builtins.COMMANDS.get(name).signature(), new FileFinder(program))
                .warnings();
    }
}
