package pentomino.support.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.List;
import java.util.stream.Collectors;

/** A list of plain values as an array. It can be changed if it is a {@link LiveList}. */
@ExportLibrary(InteropLibrary.class)
final class ListObject implements TruffleObject {
    private static final int MOST_SHOWN = 50;

    private final List<?> list;

    ListObject(List<?> list) {
        this.list = list;
    }

    @ExportMessage
    boolean hasArrayElements() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    long getArraySize() {
        return list.size();
    }

    @ExportMessage
    boolean isArrayElementReadable(long index) {
        return index >= 0 && index < getArraySize();
    }

    @ExportMessage(name = "isArrayElementModifiable")
    @ExportMessage(name = "isArrayElementRemovable")
    boolean isArrayElementModifiable(long index) {
        return list instanceof LiveList && isArrayElementReadable(index);
    }

    @ExportMessage
    boolean isArrayElementInsertable(long index) {
        return list instanceof LiveList && index >= getArraySize() && index < Integer.MAX_VALUE;
    }

    @ExportMessage
    @TruffleBoundary
    Object readArrayElement(long index) throws InvalidArrayIndexException {
        if (!isArrayElementReadable(index)) {
            throw InvalidArrayIndexException.create(index);
        }
        return PlainValues.toGuest(list.get((int) index));
    }

    @ExportMessage
    @TruffleBoundary
    void writeArrayElement(long index, Object value) throws InvalidArrayIndexException, UnsupportedMessageException {
        if (!(list instanceof LiveList live)) {
            throw UnsupportedMessageException.create();
        }
        if (index < 0 || index >= Integer.MAX_VALUE) {
            throw InvalidArrayIndexException.create(index);
        }
        live.write((int) index, PlainValues.toPlain(value));
    }

    @ExportMessage
    @TruffleBoundary
    void removeArrayElement(long index) throws InvalidArrayIndexException, UnsupportedMessageException {
        if (!(list instanceof LiveList live)) {
            throw UnsupportedMessageException.create();
        }
        if (!isArrayElementReadable(index)) {
            throw InvalidArrayIndexException.create(index);
        }
        live.erase((int) index);
    }

    @ExportMessage
    @TruffleBoundary
    String toDisplayString(boolean allowSideEffects) {
        return list.stream()
                .limit(MOST_SHOWN)
                .map(String::valueOf)
                .collect(Collectors.joining(", ", "[", list.size() > MOST_SHOWN ? ", …]" : "]"));
    }
}
