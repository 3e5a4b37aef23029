package pentomino.tuga;

import java.util.List;
import pentomino.support.check.Checker;
import pentomino.support.check.Needs;
import pentomino.support.check.ProgramSource;
import pentomino.support.errors.Diagnostic;
import pentomino.support.words.Glossary;
import pentomino.tuga.builtins.Builtins;
import pentomino.tuga.calculator.ProgramText;
import pentomino.tuga.check.FileFinder;
import pentomino.tuga.check.ScriptCheck;
import pentomino.tuga.check.ScriptNeeds;
import pentomino.tuga.check.Signature;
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
        return new ScriptCheck(scriptOf(program), TugaChecker::signatureOf, new FileFinder(program)).warnings();
    }

    @Override
    public Needs needs(ProgramSource program) {
        ScriptNeeds.Reader reader = file -> Parser.parse(
                Builtins.VOCABULARY,
                ProgramText.of(Builtins.VOCABULARY, file.read(TugaLanguage.ID)).source());
        return new ScriptNeeds(TugaChecker::signatureOf, new FileFinder(program), reader).of(scriptOf(program));
    }

    private static Syntax.Script scriptOf(ProgramSource program) {
        return Parser.parse(
                Builtins.VOCABULARY,
                ProgramText.ofMain(Builtins.VOCABULARY, program.main()).source());
    }

    private static Signature signatureOf(String command) {
        return Builtins.COMMANDS.get(command).signature();
    }
}
