package pentomino.ptml;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.ContextPolicy;
import com.oracle.truffle.api.TruffleLanguage.ContextReference;
import com.oracle.truffle.api.debug.DebuggerTags;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pentomino.ptml.nodes.Commands;
import pentomino.ptml.nodes.NodeBuilder;
import pentomino.ptml.parser.Assembler;
import pentomino.ptml.parser.Line;
import pentomino.ptml.parser.Listing;
import pentomino.ptml.runtime.Code;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.ptml.runtime.Symbols;
import pentomino.ptml.runtime.Toolchain;
import pentomino.support.LanguageContext;
import pentomino.support.MachineReference;
import pentomino.support.PentoLanguage;
import pentomino.support.ProgramCode;
import pentomino.support.stage.ConsoleLanguage;
import pentomino.support.text.ExtensionDetector;

/** PTML, the language of the Programmable Tile Machine: one command a line, for a screen of 8 by 8 tiles. */
@TruffleLanguage.Registration(
        id = PtmlLanguage.ID,
        name = "PTML",
        implementationName = "Pentomino",
        defaultMimeType = PtmlLanguage.MIME_TYPE,
        characterMimeTypes = {PtmlLanguage.MIME_TYPE, PtmlLanguage.MIME_TYPE + PentoLanguage.MODULE_SUFFIX},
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

    private static final ContextReference<LanguageContext> CONTEXT = ContextReference.create(PtmlLanguage.class);

    public PtmlLanguage() {
        super(ID);
    }

    @Override
    protected ProgramCode compile(Source source) {
        List<Line> lines = Includes.parse(this, source);
        if (lines.stream().anyMatch(Line.Include.class::isInstance)) {
            // Included files may differ from one load to the next, so such code cannot be shared.
            return context -> link(context, source, lines).load(context);
        }
        return link(currentContext(null), source, lines);
    }

    @Override
    protected LanguageContext currentContext(@Nullable Node node) {
        return CONTEXT.get(node);
    }

    private ProgramCode link(LanguageContext linking, Source source, List<Line> lines) {
        MachineReference<PtmlMachine> machines = newMachineReference(PtmlMachine.class);
        Symbols symbols = new Symbols();
        Listing listing = Assembler.assemble(lines, new Includes(this, linking.env(), source, longestSource()));
        Code code = new NodeBuilder(this, machines, symbols, listing, 0).build();
        return context -> machines.register(
                new PtmlMachine(context, source, code, symbols.copy(), new Extender(context, source, machines)));
    }

    /** Adds typed lines and new names to one machine's program. */
    private final class Extender implements Toolchain {
        private final LanguageContext context;
        private final Source program;
        private final MachineReference<PtmlMachine> machines;

        Extender(LanguageContext context, Source program, MachineReference<PtmlMachine> machines) {
            this.context = context;
            this.program = program;
            this.machines = machines;
        }

        @Override
        public Listing assemble(Source lines) {
            return Assembler.assemble(
                    Includes.parse(PtmlLanguage.this, lines),
                    new Includes(PtmlLanguage.this, context.env(), program, longestSource()));
        }

        @Override
        public Code build(Listing listing, Symbols symbols, int start) {
            return new NodeBuilder(PtmlLanguage.this, machines, symbols, listing, start).build();
        }

        @Override
        public List<String> commandNames() {
            return Commands.names();
        }

        @Override
        public void forgetLayout(PtmlMachine machine) {
            machines.register(machine); // as a second machine, which ends all folding of the first one's fields
        }
    }

    public static final class Detector extends ExtensionDetector {
        public Detector() {
            super(MIME_TYPE, ".ptm");
        }
    }
}
