package pentomino.support;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import pentomino.support.interop.ProgramObject;

/** What {@code Context.eval} calls: it makes a new program object from parsed code, and perhaps runs it. */
final class EvalRootNode extends RootNode {
    private final PentoLanguage language;
    private final ProgramCode code;
    private final boolean runs;

    EvalRootNode(PentoLanguage language, ProgramCode code, boolean runs) {
        super(language);
        this.language = language;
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
        Program program = language.currentContext(this).load(code);
        if (runs) {
            program.run();
        }
        return new ProgramObject(program);
    }
}
