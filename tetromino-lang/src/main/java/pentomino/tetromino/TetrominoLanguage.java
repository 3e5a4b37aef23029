package pentomino.tetromino;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.ContextPolicy;
import com.oracle.truffle.api.TruffleLanguage.ContextReference;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import java.util.Map;
import org.graalvm.options.OptionDescriptors;
import org.jspecify.annotations.Nullable;
import pentomino.support.LanguageContext;
import pentomino.support.PentoLanguage;
import pentomino.support.ProgramCode;
import pentomino.support.stage.ConsoleLanguage;
import pentomino.support.text.ExtensionDetector;
import pentomino.tetromino.parser.Parser;
import pentomino.tetromino.runtime.PileState;

/** TetrominoScript: a list of pieces to drop, whose pile is a logic circuit. */
@TruffleLanguage.Registration(
        id = TetrominoLanguage.ID,
        name = "TetrominoScript",
        implementationName = "Pentomino",
        defaultMimeType = TetrominoLanguage.MIME_TYPE,
        characterMimeTypes = {TetrominoLanguage.MIME_TYPE, TetrominoLanguage.MIME_TYPE + PentoLanguage.MODULE_SUFFIX},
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

    private static final ContextReference<LanguageContext> CONTEXT = ContextReference.create(TetrominoLanguage.class);

    public TetrominoLanguage() {
        super(ID);
    }

    @Override
    protected ProgramCode compile(Source source) {
        return new TetrominoCode(this, Parser.parse(source));
    }

    @Override
    protected boolean isGraphical() {
        return false;
    }

    @Override
    protected Map<String, Object> stateBeforeLoad() {
        return PileState.empty();
    }

    @Override
    protected LanguageContext currentContext(@Nullable Node node) {
        return CONTEXT.get(node);
    }

    @Override
    protected OptionDescriptors getOptionDescriptors() {
        return new TetrominoOptionsOptionDescriptors();
    }

    public static final class Detector extends ExtensionDetector {
        public Detector() {
            super(MIME_TYPE, ".t");
        }
    }
}
