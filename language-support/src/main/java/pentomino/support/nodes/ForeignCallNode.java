package pentomino.support.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.nodes.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import pentomino.support.errors.NearMiss;
import pentomino.support.errors.OutputError;
import pentomino.support.errors.ProgramError;
import pentomino.support.interop.PlainValues;
import pentomino.support.runtime.Machine;

/** Calls what a name is bound to in the polyglot bindings. Whatever goes wrong is an error at this node's statement. */
public final class ForeignCallNode extends Node {
    private static final int CACHED_CALLEES = 3;

    @Child
    private InteropLibrary callees = InteropLibrary.getFactory().createDispatched(CACHED_CALLEES);

    /** Takes and returns {@linkplain PlainValues plain values}. The arguments array is overwritten. */
    public Object call(Machine machine, String name, Object[] arguments) {
        Object callee = lookUp(machine.context().env(), name);
        convert(arguments);
        try {
            return PlainValues.toPlain(callees.execute(callee, arguments));
        } catch (InteropException e) {
            CompilerDirectives.transferToInterpreter();
            throw refusal(name, e);
        } catch (AbstractTruffleException e) {
            CompilerDirectives.transferToInterpreter();
            throw failure(name, e);
        }
    }

    @TruffleBoundary
    private static void convert(Object[] arguments) {
        Arrays.setAll(arguments, i -> PlainValues.toGuest(arguments[i]));
    }

    @TruffleBoundary
    private Object lookUp(Env env, String name) {
        if (!env.isPolyglotBindingsAccessAllowed()) {
            throw ProgramError.at(this, "cannot call " + name + ": this context does not allow polyglot access");
        }
        Object callee = env.importSymbol(name);
        if (callee == null) {
            throw ProgramError.at(
                    this,
                    "nothing is bound to the name " + name + NearMiss.suggestion(name, boundNames(env))
                            + "\nnote: bind it with --with " + name + "=FILE");
        }
        return callee;
    }

    private static List<String> boundNames(Env env) {
        try {
            Object names = PlainValues.toPlain(InteropLibrary.getUncached().getMembers(env.getPolyglotBindings()));
            return names instanceof List<?> list
                    ? list.stream().map(String::valueOf).toList()
                    : List.of();
        } catch (UnsupportedMessageException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }

    private ProgramError refusal(String name, InteropException e) {
        return ProgramError.at(
                this,
                switch (e) {
                    case ArityException arity -> name + " does not take " + arity.getActualArity() + " arguments";
                    case UnsupportedTypeException _ -> name + " does not take arguments of these kinds";
                    default -> name + " is not a function";
                });
    }

    private AbstractTruffleException failure(String name, AbstractTruffleException e) {
        if (!ProgramError.isFault(e) || e instanceof OutputError) {
            return e;
        }
        String message = Objects.requireNonNullElse(e.getMessage(), "an exception");
        String prefix = "the call of " + name + " failed: ";
        String origin = e instanceof ProgramError error && !message.contains("\nnote: it failed at ")
                ? error.section()
                        .map(at -> "\nnote: it failed at " + at.getSource().getName() + ":" + at.getStartLine())
                        .orElse("")
                : "";
        return ProgramError.at(this, (message.contains(prefix) ? "" : prefix) + message + origin);
    }
}
