package pentomino.support;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import pentomino.support.errors.ProgramError;
import pentomino.support.errors.UsageError;
import pentomino.support.runtime.LanguageContext;
import pentomino.support.runtime.Machine;
import pentomino.support.runtime.Program;
import pentomino.support.runtime.ProgramCode;

/** What {@code Context.eval} calls: it makes a new program object from parsed code, and perhaps runs it. */
final class EvalRootNode extends RootNode {
    private final PentoLanguage language;
    private final ProgramCode code;
    private final Source source;
    private final boolean runs;

    EvalRootNode(PentoLanguage language, Source source, ProgramCode code, boolean runs) {
        super(language);
        this.language = language;
        this.source = source;
        this.code = code;
        this.runs = runs;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return evaluate();
    }

    @Override
    public boolean isInternal() {
        return true;
    }

    @TruffleBoundary
    private Object evaluate() {
        LanguageContext context = language.currentContext();
        if (context.env().getApplicationArguments().length > 0 && !language.takesArguments()) {
            throw new UsageError("a " + language.id() + " program takes no numbers after its file name");
        }
        Machine machine;
        try {
            machine =
                    context.sharedConsole().loading(language.id(), language::stateBeforeLoad, () -> code.load(context));
        } catch (ProgramError e) {
            throw language.advised(e, source);
        }
        context.noteUse(machine);
        Program program = new Program(language.id(), machine, error -> language.advised(error, source));
        if (runs) {
            program.run();
        }
        return new ProgramObject(language, source, program);
    }
}
