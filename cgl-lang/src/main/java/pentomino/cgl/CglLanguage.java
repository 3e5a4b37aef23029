package pentomino.cgl;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.ContextPolicy;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.source.Source;
import pentomino.cgl.nodes.NodeBuilder;
import pentomino.cgl.parser.Parser;
import pentomino.cgl.runtime.CglCode;
import pentomino.cgl.runtime.CglMachine;
import pentomino.support.PentoLanguage;
import pentomino.support.check.ProgramSource;
import pentomino.support.console.ConsoleLanguage;
import pentomino.support.files.ExtensionDetector;
import pentomino.support.files.FileTypes;
import pentomino.support.runtime.MachineReference;
import pentomino.support.runtime.ProgramCode;

/** CGL, the Console Game Language: a state machine that paints one-bit shapes on a handheld with six buttons. */
@TruffleLanguage.Registration(
        id = CglLanguage.ID,
        name = "CGL",
        implementationName = "Pentomino",
        defaultMimeType = CglLanguage.MIME_TYPE,
        characterMimeTypes = {CglLanguage.MIME_TYPE, CglLanguage.MIME_TYPE + FileTypes.MODULE_SUFFIX},
        fileTypeDetectors = CglLanguage.Detector.class,
        dependentLanguages = ConsoleLanguage.ID,
        contextPolicy = ContextPolicy.SHARED)
@ProvidedTags({StandardTags.RootTag.class, StandardTags.RootBodyTag.class, StandardTags.StatementTag.class})
public final class CglLanguage extends PentoLanguage {
    public static final String ID = "cgl";
    public static final String MIME_TYPE = "application/x-" + ID;

    public CglLanguage() {
        super(new CglChecker());
    }

    @Override
    protected ProgramCode compile(ProgramSource program) {
        MachineReference<CglMachine> machines = newMachineReference(CglMachine.class);
        Source source = program.source();
        CglCode code = new NodeBuilder(this, machines, Parser.parse(source)).build();
        return context -> machines.register(new CglMachine(context, source, code, CglOptions.settings(context.env())));
    }

    @Override
    protected boolean takesArguments() {
        return true;
    }

    public static final class Detector extends ExtensionDetector {
        public Detector() {
            super(MIME_TYPE, ".cg");
        }
    }
}
