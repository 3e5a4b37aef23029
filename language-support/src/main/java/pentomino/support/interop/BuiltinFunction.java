package pentomino.support.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Bind;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.EncapsulatingNodeReference;
import com.oracle.truffle.api.nodes.Node;
import java.util.function.Function;
import pentomino.support.errors.OutputError;
import pentomino.support.errors.ProgramError;
import pentomino.support.errors.UsageError;

/** A Java function as a member of a built-in object. */
@ExportLibrary(InteropLibrary.class)
public final class BuiltinFunction implements TruffleObject {
    private final String name;
    private final int fewestArguments;
    private final int mostArguments;
    private final Function<Arguments, Object> body;

    public BuiltinFunction(String name, int fewestArguments, int mostArguments, Function<Arguments, Object> body) {
        this.name = name;
        this.fewestArguments = fewestArguments;
        this.mostArguments = mostArguments;
        this.body = body;
    }

    String name() {
        return name;
    }

    @ExportMessage
    boolean isExecutable() {
        return true;
    }

    @ExportMessage
    public Object execute(Object[] arguments, @Bind Node caller) throws ArityException {
        if (arguments.length < fewestArguments || arguments.length > mostArguments) {
            throw ArityException.create(fewestArguments, mostArguments, arguments.length);
        }
        // Call targets that the body calls take this node as their call site, which joins the stack traces.
        EncapsulatingNodeReference callSite = EncapsulatingNodeReference.getCurrent();
        Node outer = caller.isAdoptable() ? callSite.set(caller) : callSite.get();
        try {
            return apply(arguments, callSite);
        } finally {
            callSite.set(outer);
        }
    }

    @TruffleBoundary
    private Object apply(Object[] arguments, EncapsulatingNodeReference callSite) {
        try {
            return PlainValues.toGuest(body.apply(new Arguments(this, arguments)));
        } catch (ProgramError e) {
            Node site = callSite.get();
            throw site == null ? e : e.orAt(site);
        } catch (UsageError e) {
            // What would be a wrong call on the command line is an error of the script that asked for it.
            Node site = callSite.get();
            if (site == null || site.getEncapsulatingSourceSection() == null || e instanceof OutputError) {
                throw e;
            }
            throw ProgramError.at(site, String.valueOf(e.getMessage()));
        }
    }

    @ExportMessage
    @TruffleBoundary
    String toDisplayString(boolean allowSideEffects) {
        return "function " + name;
    }
}
