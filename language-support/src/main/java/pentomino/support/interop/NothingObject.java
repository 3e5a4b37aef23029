package pentomino.support.interop;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;

/** The null of the five languages, which they give only where a function has no result. */
@ExportLibrary(InteropLibrary.class)
final class NothingObject implements TruffleObject {
    @ExportMessage
    boolean isNull() {
        return true;
    }

    @ExportMessage
    String toDisplayString(boolean allowSideEffects) {
        return toString();
    }

    @Override
    public String toString() {
        return "null";
    }
}
