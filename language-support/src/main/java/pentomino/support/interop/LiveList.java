package pentomino.support.interop;

import java.util.AbstractList;

/** A view of a machine's list or array, through which other languages and debuggers can change its elements. */
public abstract class LiveList extends AbstractList<Object> {
    /**
     * Stores a plain value. An index beyond the end first pads the list up to it with the language's blank value.
     *
     * @throws pentomino.support.errors.ProgramError if the list cannot hold the value
     */
    protected abstract void write(int index, Object value);

    /** Removes an element; the later ones move down. */
    protected abstract void erase(int index);
}
