package pentomino.tuga;

import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import pentomino.support.check.Checker;
import pentomino.support.check.Needs;
import pentomino.support.check.ProgramSource;
import pentomino.support.errors.Problems;
import pentomino.support.text.SourceEncoding;
import pentomino.support.text.SourceText;
import pentomino.support.words.Glossary;
import pentomino.tuga.builtins.Builtins;
import pentomino.tuga.calculator.ProgramText;
import pentomino.tuga.check.FileFinder;
import pentomino.tuga.check.KeyCodes;
import pentomino.tuga.check.ScriptCheck;
import pentomino.tuga.check.ScriptNeeds;
import pentomino.tuga.check.Signature;
import pentomino.tuga.check.Stores;
import pentomino.tuga.parser.Syntax;
import pentomino.tuga.runtime.input.Keypad;

/** Checks Tuga programs, in text or in calculator files. */
public final class TugaChecker extends Checker {
    public TugaChecker() {
        super(TugaLanguage.ID, new TugaOptionsOptionDescriptors());
    }

    @Override
    public Glossary<?> words() {
        return Builtins.words();
    }

    @Override
    public int longestSource() {
        return TugaLanguage.LONGEST_SOURCE;
    }

    @Override
    public void findProblems(ProgramSource program, Problems problems) {
        ProgramText text = ProgramText.ofMain(Builtins.VOCABULARY, program.main());
        text.warnings().forEach(problems::add);
        Syntax.Script script = Builtins.parse(text.source());
        FileFinder files = new FileFinder(program);
        // The text of a calculator file is made from its tokens, and was never decoded.
        SourceEncoding encoding =
                text.source().equals(program.source()) ? program.main().encoding() : SourceEncoding.UNKNOWN;
        new ScriptCheck(script, TugaChecker::signatureOf, files, new KeyCodes(Keypad.codes()), problems)
                .report(
                        Builtins.VOCABULARY,
                        storesOf(script, files, program.options().get(TugaOptions.INIT)),
                        encoding);
    }

    /** Variables are shared with the Init option and with every file that PROG reaches. */
    private static Stores storesOf(Syntax.Script main, FileFinder files, String init) {
        Stores stores = new Stores(Builtins.VOCABULARY);
        stores.addScript(Builtins.parse(
                Source.newBuilder(TugaLanguage.ID, "EVAL " + init, "Init").build()));
        needsOf(main, files, TugaLanguage.LONGEST_SOURCE).scripts().forEach(stores::addScript);
        return stores;
    }

    @Override
    public Needs needs(ProgramSource program) {
        Source text = ProgramText.ofMain(Builtins.VOCABULARY, program.main()).source();
        return needsOf(Builtins.parse(text), new FileFinder(program), SourceText.LONGEST_FILE)
                .needs();
    }

    private static ScriptNeeds needsOf(Syntax.Script main, FileFinder files, int longestFile) {
        return new ScriptNeeds(main, TugaChecker::signatureOf, files, file -> {
            if (file.size() > longestFile) {
                throw new IOException("it is too long to follow");
            }
            return Builtins.parse(ProgramText.of(Builtins.VOCABULARY, file.read(TugaLanguage.ID))
                    .source());
        });
    }

    private static Signature signatureOf(String command) {
        return Builtins.COMMANDS.get(command).signature();
    }
}
