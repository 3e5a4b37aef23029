package pentomino.support.interop;

import java.util.AbstractList;

/** A view of a machine's list or array, through which other languages and debuggers can change its elements. */
public abstract class LiveList extends AbstractList<Object> {
    /**
     * Stores a plain value; an index equal to the size appends.
     *
     * @throws pentomino.support.errors.ProgramError if the list cannot hold the value
     */
    protected abstract void write(int index, Object value);
}
