package pentomino.cgl;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.ContextPolicy;
import com.oracle.truffle.api.TruffleLanguage.ContextReference;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import org.graalvm.options.OptionDescriptors;
import org.jspecify.annotations.Nullable;
import pentomino.cgl.nodes.NodeBuilder;
import pentomino.cgl.parser.Parser;
import pentomino.cgl.runtime.CglMachine;
import pentomino.cgl.runtime.Game;
import pentomino.support.LanguageContext;
import pentomino.support.MachineReference;
import pentomino.support.PentoLanguage;
import pentomino.support.ProgramCode;
import pentomino.support.stage.ConsoleLanguage;
import pentomino.support.text.ExtensionDetector;

/** CGL, the Console Game Language: a state machine that paints one-bit shapes on a handheld with six buttons. */
@TruffleLanguage.Registration(
        id = CglLanguage.ID,
        name = "CGL",
        implementationName = "Pentomino",
        defaultMimeType = CglLanguage.MIME_TYPE,
        characterMimeTypes = {CglLanguage.MIME_TYPE, CglLanguage.MIME_TYPE + PentoLanguage.MODULE_SUFFIX},
        fileTypeDetectors = CglLanguage.Detector.class,
        dependentLanguages = ConsoleLanguage.ID,
        contextPolicy = ContextPolicy.SHARED)
@ProvidedTags({StandardTags.RootTag.class, StandardTags.RootBodyTag.class, StandardTags.StatementTag.class})
public final class CglLanguage extends PentoLanguage {
    public static final String ID = "cgl";
    public static final String MIME_TYPE = "application/x-" + ID;

    private static final ContextReference<LanguageContext> CONTEXT = ContextReference.create(CglLanguage.class);

    public CglLanguage() {
        super(ID);
    }

    @Override
    protected ProgramCode compile(Source source) {
        MachineReference<CglMachine> machines = newMachineReference(CglMachine.class);
        Game game = new NodeBuilder(this, machines, Parser.parse(source)).build();
        return context -> machines.register(new CglMachine(context, source, game, CglOptions.settings(context.env())));
    }

    @Override
    protected boolean takesArguments() {
        return true;
    }

    @Override
    protected LanguageContext currentContext(@Nullable Node node) {
        return CONTEXT.get(node);
    }

    @Override
    protected OptionDescriptors getOptionDescriptors() {
        return new CglOptionsOptionDescriptors();
    }

    public static final class Detector extends ExtensionDetector {
        public Detector() {
            super(MIME_TYPE, ".cg");
        }
    }
}
