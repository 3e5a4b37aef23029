package pentomino.support.errors;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;

/**
 * A fault of the call and not of the program: a bad option value, or a file that cannot be read. It has the member
 * {@code exitStatus}, by which a launcher tells it from a {@link ProgramError}.
 */
@ExportLibrary(InteropLibrary.class)
@SuppressWarnings("serial") // Truffle exceptions are never serialised
public class UsageError extends AbstractTruffleException {
    public static final String EXIT_STATUS_MEMBER = "exitStatus";
    public static final int EXIT_STATUS = 2;

    public UsageError(String message) {
        super(message);
    }

    /** A failure of input or output. The action is such as {@code "read " + path}. */
    public static UsageError cannot(String action, Exception cause) {
        return new UsageError("cannot " + action + ": " + FileErrors.reason(cause));
    }

    @ExportMessage
    final boolean hasMembers() {
        return true;
    }

    @ExportMessage
    final Object getMembers(boolean includeInternal) {
        return new MemberNames();
    }

    @ExportMessage
    final boolean isMemberReadable(String member) {
        return EXIT_STATUS_MEMBER.equals(member);
    }

    @ExportMessage
    final Object readMember(String member) throws UnknownIdentifierException {
        if (!isMemberReadable(member)) {
            throw UnknownIdentifierException.create(member);
        }
        return EXIT_STATUS;
    }

    @ExportLibrary(InteropLibrary.class)
    static final class MemberNames implements TruffleObject {
        @ExportMessage
        boolean hasArrayElements() {
            return true;
        }

        @ExportMessage
        long getArraySize() {
            return 1;
        }

        @ExportMessage
        boolean isArrayElementReadable(long index) {
            return index == 0;
        }

        @ExportMessage
        Object readArrayElement(long index) throws InvalidArrayIndexException {
            if (index != 0) {
                throw InvalidArrayIndexException.create(index);
            }
            return EXIT_STATUS_MEMBER;
        }
    }
}
