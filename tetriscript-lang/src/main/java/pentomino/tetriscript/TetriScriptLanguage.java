package pentomino.tetriscript;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.ContextPolicy;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.source.Source;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import pentomino.support.PentoLanguage;
import pentomino.support.check.ProgramSource;
import pentomino.support.console.ConsoleLanguage;
import pentomino.support.files.ExtensionDetector;
import pentomino.support.files.FileTypes;
import pentomino.support.runtime.LanguageContext;
import pentomino.support.runtime.ProgramCode;
import pentomino.tetriscript.field.FieldSize;
import pentomino.tetriscript.nodes.ProgramNode;
import pentomino.tetriscript.parser.Parser;
import pentomino.tetriscript.runtime.TetriScriptCode;
import pentomino.tetriscript.runtime.TetriScriptMachine;

/** TetriScript: falling blocks whose cleared rows are the instructions of a tape machine. */
@TruffleLanguage.Registration(
        id = TetriScriptLanguage.ID,
        name = "TetriScript",
        implementationName = "Pentomino",
        defaultMimeType = TetriScriptLanguage.MIME_TYPE,
        characterMimeTypes = {TetriScriptLanguage.MIME_TYPE, TetriScriptLanguage.MIME_TYPE + FileTypes.MODULE_SUFFIX},
        fileTypeDetectors = TetriScriptLanguage.Detector.class,
        dependentLanguages = ConsoleLanguage.ID,
        contextPolicy = ContextPolicy.SHARED)
@ProvidedTags({StandardTags.RootTag.class, StandardTags.RootBodyTag.class, StandardTags.StatementTag.class})
public final class TetriScriptLanguage extends PentoLanguage {
    public static final String ID = "tetriscript";
    public static final String MIME_TYPE = "application/x-" + ID;

    public TetriScriptLanguage() {
        super(new TetriScriptChecker());
    }

    /** The same drops clear other rows on another field, so a source has a program for each size that it is played on. */
    @Override
    protected ProgramCode compile(ProgramSource program) {
        Source source = program.source();
        Map<FieldSize, TetriScriptCode> programs = new ConcurrentHashMap<>();
        programFor(currentContext(), source, programs); // so that parsing finds the faults
        return context -> new TetriScriptMachine(
                context,
                programFor(context, source, programs),
                context.env().getOptions().get(TetriScriptOptions.EOF));
    }

    @Override
    protected boolean isGraphical() {
        return false;
    }

    @Override
    protected Map<String, Object> stateBeforeLoad() {
        return TetriScriptMachine.initialState();
    }

    private TetriScriptCode programFor(
            LanguageContext context, Source source, Map<FieldSize, TetriScriptCode> programs) {
        return programs.computeIfAbsent(
                TetriScriptOptions.fieldSize(context.env().getOptions()::get),
                size -> ProgramNode.build(this, Parser.parse(source, size, () -> TruffleSafepoint.poll(null))));
    }

    public static final class Detector extends ExtensionDetector {
        public Detector() {
            super(MIME_TYPE, ".tsc", ".b", ".bf");
        }
    }
}
