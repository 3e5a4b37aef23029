package pentomino.tetromino;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.ContextPolicy;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.source.Source;
import java.util.Map;
import pentomino.support.PentoLanguage;
import pentomino.support.check.ProgramSource;
import pentomino.support.console.ConsoleLanguage;
import pentomino.support.files.ExtensionDetector;
import pentomino.support.files.FileTypes;
import pentomino.support.runtime.ProgramCode;
import pentomino.tetromino.parser.SourceForm;
import pentomino.tetromino.runtime.Settings;
import pentomino.tetromino.runtime.TetrominoStateDump;

/** TetrominoScript: a list of pieces to drop, whose pile is a logic circuit. Memory code and assembly language build on it. */
@TruffleLanguage.Registration(
        id = TetrominoLanguage.ID,
        name = "TetrominoScript",
        implementationName = "Pentomino",
        defaultMimeType = TetrominoLanguage.MIME_TYPE,
        characterMimeTypes = {TetrominoLanguage.MIME_TYPE, TetrominoLanguage.MIME_TYPE + FileTypes.MODULE_SUFFIX},
        fileTypeDetectors = TetrominoLanguage.Detector.class,
        dependentLanguages = ConsoleLanguage.ID,
        contextPolicy = ContextPolicy.SHARED)
@ProvidedTags({
    StandardTags.RootTag.class,
    StandardTags.RootBodyTag.class,
    StandardTags.StatementTag.class,
    StandardTags.CallTag.class
})
public final class TetrominoLanguage extends PentoLanguage {
    public static final String ID = "tetromino";
    public static final String MIME_TYPE = "application/x-" + ID;

    public TetrominoLanguage() {
        super(new TetrominoChecker());
    }

    @Override
    protected ProgramCode compile(ProgramSource program) {
        Source source = program.source();
        if (SourceForm.ASSEMBLY.isFormOf(source.getName())
                && program.options().get(TetrominoOptions.CYCLES) == Settings.ENDLESS) {
            currentContext().console().displayConnection().expectWindow();
        }
        return new TetrominoCompiler(this, source);
    }

    @Override
    protected boolean isGraphical() {
        return false;
    }

    @Override
    protected Map<String, Object> stateBeforeLoad() {
        return TetrominoStateDump.empty();
    }

    public static final class Detector extends ExtensionDetector {
        public Detector() {
            super(MIME_TYPE, ".t", ".mc", ".asm");
        }
    }
}
