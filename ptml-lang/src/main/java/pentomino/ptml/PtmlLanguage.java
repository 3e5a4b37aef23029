package pentomino.ptml;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.ContextPolicy;
import com.oracle.truffle.api.debug.DebuggerTags;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import pentomino.ptml.parser.Line;
import pentomino.ptml.parser.Parser;
import pentomino.support.PentoLanguage;
import pentomino.support.check.ProgramSource;
import pentomino.support.console.ConsoleLanguage;
import pentomino.support.files.ExtensionDetector;
import pentomino.support.files.FileTypes;
import pentomino.support.runtime.ProgramCode;

/** PTML, the language of the Programmable Tile Machine: one command a line, for a screen of 8 by 8 tiles. */
@TruffleLanguage.Registration(
        id = PtmlLanguage.ID,
        name = "PTML",
        implementationName = "Pentomino",
        defaultMimeType = PtmlLanguage.MIME_TYPE,
        characterMimeTypes = {PtmlLanguage.MIME_TYPE, PtmlLanguage.MIME_TYPE + FileTypes.MODULE_SUFFIX},
        fileTypeDetectors = PtmlLanguage.Detector.class,
        dependentLanguages = ConsoleLanguage.ID,
        contextPolicy = ContextPolicy.SHARED)
@ProvidedTags({
    StandardTags.RootTag.class,
    StandardTags.RootBodyTag.class,
    StandardTags.StatementTag.class,
    StandardTags.CallTag.class,
    DebuggerTags.AlwaysHalt.class
})
public final class PtmlLanguage extends PentoLanguage {
    public static final String ID = "ptml";
    public static final String MIME_TYPE = "application/x-" + ID;

    public PtmlLanguage() {
        super(new PtmlChecker());
    }

    @Override
    protected ProgramCode compile(ProgramSource program) {
        Source source = program.source();
        List<Line> lines = Parser.parse(program.main());
        if (lines.stream().anyMatch(Line.Include.class::isInstance)) {
            // Included files may differ from one load to the next, so such code cannot be shared.
            return context -> new PtmlCompiler(this, source).compile(lines).load(context);
        }
        return new PtmlCompiler(this, source).compile(lines);
    }

    public static final class Detector extends ExtensionDetector {
        public Detector() {
            super(MIME_TYPE, ".ptm");
        }
    }
}
