package pentomino.tuga;

import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graalvm.options.OptionDescriptors;
import pentomino.support.check.Checker;
import pentomino.support.check.Needs;
import pentomino.support.check.ProgramSource;
import pentomino.support.errors.Problems;
import pentomino.support.errors.ProgramError;
import pentomino.support.files.FileEntry;
import pentomino.support.words.Glossary;
import pentomino.tuga.builtins.Builtins;
import pentomino.tuga.calculator.ProgramText;
import pentomino.tuga.check.FileFinder;
import pentomino.tuga.check.KeyCodes;
import pentomino.tuga.check.ScriptCheck;
import pentomino.tuga.check.ScriptNeeds;
import pentomino.tuga.check.Signature;
import pentomino.tuga.check.Stores;
import pentomino.tuga.parser.Parser;
import pentomino.tuga.parser.Syntax;
import pentomino.tuga.runtime.input.Keypad;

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
    public OptionDescriptors options() {
        return new TugaOptionsOptionDescriptors();
    }

    @Override
    public int longestSource() {
        return TugaLanguage.LONGEST_SOURCE;
    }

    @Override
    public void findProblems(ProgramSource program, Problems problems) {
        ProgramText text = ProgramText.ofMain(Builtins.VOCABULARY, program.main());
        text.warnings().forEach(problems::add);
        Syntax.Script script = Parser.parse(Builtins.VOCABULARY, text.source());
        FileFinder files = new FileFinder(program);
        new ScriptCheck(script, TugaChecker::signatureOf, files, new KeyCodes(Keypad.codes()), problems)
                .report(
                        Builtins.VOCABULARY,
                        storesOf(script, files, program.options().get(TugaOptions.INIT)));
    }

    /** Variables are shared with the Init option and with every file that PROG reaches. */
    private static Stores storesOf(Syntax.Script main, FileFinder files, String init) {
        Stores stores = new Stores(Builtins.VOCABULARY);
        stores.addScript(Parser.parse(
                Builtins.VOCABULARY,
                Source.newBuilder(TugaLanguage.ID, "EVAL " + init, "Init").build()));
        Set<String> called = new HashSet<>();
        for (Deque<Syntax.Script> waiting = new ArrayDeque<>(List.of(main)); !waiting.isEmpty(); ) {
            Syntax.Script script = waiting.remove();
            stores.addScript(script);
            for (Syntax.Line line : script.lines()) {
                if (line.isCommand("PROG")
                        && line.content() instanceof Syntax.Instruction call
                        && call.argument() instanceof Syntax.Raw(String name)
                        && called.add(name)) {
                    calledScript(name, files).ifPresent(waiting::add);
                }
            }
        }
        return stores;
    }

    /** Nothing if it cannot be read, which is a fault of the line that names it. */
    private static Optional<Syntax.Script> calledScript(String written, FileFinder files) {
        try {
            String name = signatureOf("PROG").fileNamed().orElseThrow().apply(written);
            FileEntry file = files.file(files.find(name, true));
            return file.size() > TugaLanguage.LONGEST_SOURCE
                    ? Optional.empty()
                    : Optional.of(Parser.parse(
                            Builtins.VOCABULARY,
                            ProgramText.of(Builtins.VOCABULARY, file.read(TugaLanguage.ID))
                                    .source()));
        } catch (IOException | SecurityException | ProgramError e) {
            return Optional.empty();
        }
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
