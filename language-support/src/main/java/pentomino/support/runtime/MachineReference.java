package pentomino.support.runtime;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;

/**
 * How nodes reach their program's machine. It is the first argument of every call; but while the code has been loaded
 * just once, in an engine of one context, compiled code takes it for a constant, and its final fields fold.
 */
public final class MachineReference<M extends Machine> {
    private final Class<M> type;
    private final Assumption loadedOnce = Assumption.create("the code has one machine");

    @CompilationFinal
    private @Nullable M only;

    public MachineReference(Class<M> type, boolean singleContext) {
        this.type = type;
        if (!singleContext) {
            loadedOnce.invalidate();
        }
    }

    /** Must be told of every machine that will run the code, before it does. */
    public M register(M machine) {
        if (loadedOnce.isValid()) {
            if (only == null) {
                only = machine;
            } else {
                loadedOnce.invalidate();
                only = null;
            }
        }
        return machine;
    }

    /** It is short so that the JVM inlines it in the interpreter, where the caller's own cast checks the type. */
    @SuppressWarnings("unchecked")
    public M get(VirtualFrame frame) {
        return CompilerDirectives.inInterpreter() ? (M) frame.getArguments()[0] : getCompiled(frame);
    }

    private M getCompiled(VirtualFrame frame) {
        M constant = only;
        return constant != null && loadedOnce.isValid()
                ? constant
                : CompilerDirectives.castExact(frame.getArguments()[0], type);
    }
}
