package pentomino.support.nodes.fastpath;

/** A language's array or list, as compiled code and fast paths reach its ints most quickly. */
public abstract class IntArray {
    /** Marks an element that is no int, in a language that has such. Programs are unlikely to store this one. */
    public static final int OTHER = 0x8000_1d2b;

    protected static final int[] EMPTY = {};

    /** The elements while they fill an array exactly, and otherwise none. Java's own check of an index is then enough. */
    protected int[] full = EMPTY;

    public final int[] full() {
        return full;
    }
}
