package pentomino.support.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Bind;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object whose members are given by {@link Variables}. A member that is executable can be invoked. */
@ExportLibrary(InteropLibrary.class)
public abstract class MembersObject implements TruffleObject {
    /** What JavaScript invokes to print an object. It is not listed, and a real member of that name hides it. */
    private static final String TO_STRING = "toString";

    protected abstract Variables members();

    @Override
    public abstract String toString();

    @ExportMessage
    public final boolean hasMembers() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    public final Object getMembers(boolean includeInternal) {
        return new ListObject(List.copyOf(members().names()));
    }

    @ExportMessage
    @TruffleBoundary
    public final boolean isMemberReadable(String name) {
        return members().read(name) != null;
    }

    @ExportMessage
    @TruffleBoundary
    public final boolean isMemberModifiable(String name) {
        return members().isWritable(name) && !isMemberInsertable(name);
    }

    @ExportMessage
    @TruffleBoundary
    public final boolean isMemberInsertable(String name) {
        return members().isWritable(name) && !isMemberReadable(name) && !name.equals(TO_STRING);
    }

    @ExportMessage
    @TruffleBoundary
    public final boolean isMemberInvocable(String name) {
        Object member = members().read(name);
        return member == null ? name.equals(TO_STRING) : member instanceof BuiltinFunction;
    }

    @ExportMessage
    @TruffleBoundary
    public final Object readMember(String name) throws UnknownIdentifierException {
        Object value = members().read(name);
        if (value == null) {
            throw UnknownIdentifierException.create(name);
        }
        return PlainValues.toGuest(value);
    }

    @ExportMessage
    @TruffleBoundary
    public final void writeMember(String name, Object value) throws UnknownIdentifierException {
        if (!members().isWritable(name)) {
            throw UnknownIdentifierException.create(name);
        }
        write(name, PlainValues.toPlain(value));
    }

    @ExportMessage
    public final Object invokeMember(String name, Object[] arguments, @Bind Node caller)
            throws UnknownIdentifierException, ArityException {
        BuiltinFunction function = findFunction(name);
        return function != null ? function.execute(arguments, caller) : invokeToString(name);
    }

    @ExportMessage
    @TruffleBoundary
    public final String toDisplayString(boolean allowSideEffects) {
        return toString();
    }

    protected void write(String name, Object plain) {
        members().write(name, plain);
    }

    @TruffleBoundary
    private @Nullable BuiltinFunction findFunction(String name) {
        return members().read(name) instanceof BuiltinFunction function ? function : null;
    }

    @TruffleBoundary
    private String invokeToString(String name) throws UnknownIdentifierException {
        if (!isMemberInvocable(name)) {
            throw UnknownIdentifierException.create(name);
        }
        return toString();
    }
}
