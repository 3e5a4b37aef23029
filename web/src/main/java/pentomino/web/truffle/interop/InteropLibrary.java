package pentomino.web.truffle.interop;

import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import java.math.BigInteger;
import java.util.List;
import pentomino.web.truffle.library.Library;
import pentomino.web.truffle.library.LibraryFactory;

/** A page has no foreign values. These are the messages on the way to saying so, and no object has any trait. */
@SuppressWarnings("DoNotCallSuggester") // refusing is how an interop message says no
public final class InteropLibrary extends Library {
    public static LibraryFactory<InteropLibrary> getFactory() {
        return new LibraryFactory<>(getUncached());
    }

    public static InteropLibrary getUncached() {
        return new InteropLibrary();
    }

    public ExceptionType getExceptionType(Object exception) {
        return ExceptionType.RUNTIME_ERROR;
    }

    public Object getMembers(Object receiver) {
        return List.of();
    }

    public Object execute(Object receiver, Object... arguments) throws UnsupportedMessageException {
        throw UnsupportedMessageException.create();
    }

    public boolean isBoolean(Object receiver) {
        return false;
    }

    public boolean isString(Object receiver) {
        return false;
    }

    public boolean isNumber(Object receiver) {
        return false;
    }

    public boolean isExecutable(Object receiver) {
        return false;
    }

    public boolean hasArrayElements(Object receiver) {
        return false;
    }

    public boolean hasHashEntries(Object receiver) {
        return false;
    }

    public boolean hasMembers(Object receiver) {
        return false;
    }

    public boolean fitsInLong(Object receiver) {
        return false;
    }

    public boolean fitsInBigInteger(Object receiver) {
        return false;
    }

    public boolean asBoolean(Object receiver) throws UnsupportedMessageException {
        throw UnsupportedMessageException.create();
    }

    public String asString(Object receiver) throws UnsupportedMessageException {
        throw UnsupportedMessageException.create();
    }

    public long asLong(Object receiver) throws UnsupportedMessageException {
        throw UnsupportedMessageException.create();
    }

    public BigInteger asBigInteger(Object receiver) throws UnsupportedMessageException {
        throw UnsupportedMessageException.create();
    }

    public double asDouble(Object receiver) throws UnsupportedMessageException {
        throw UnsupportedMessageException.create();
    }

    public long getArraySize(Object receiver) throws UnsupportedMessageException {
        throw UnsupportedMessageException.create();
    }

    public Object readArrayElement(Object receiver, long index) throws UnsupportedMessageException {
        throw UnsupportedMessageException.create();
    }

    public Object readMember(Object receiver, String name) throws UnsupportedMessageException {
        throw UnsupportedMessageException.create();
    }

    public Object getHashKeysIterator(Object receiver) throws UnsupportedMessageException {
        throw UnsupportedMessageException.create();
    }

    public Object readHashValue(Object receiver, Object key) throws UnsupportedMessageException {
        throw UnsupportedMessageException.create();
    }

    public boolean hasIteratorNextElement(Object receiver) throws UnsupportedMessageException {
        throw UnsupportedMessageException.create();
    }

    public Object getIteratorNextElement(Object receiver) throws UnsupportedMessageException {
        throw UnsupportedMessageException.create();
    }
}
