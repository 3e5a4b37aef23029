package pentomino.console;

/** A set of keys in two words, so that compiled guest code tests a key in one instruction. */
final class KeySet {
    private long low;
    private long high;

    boolean contains(Key key) {
        return ((key.inLowWord() ? low : high) & key.bit()) != 0;
    }

    boolean isEmpty() {
        return (low | high) == 0;
    }

    void add(Key key) {
        if (key.inLowWord()) {
            low |= key.bit();
        } else {
            high |= key.bit();
        }
    }

    void clear() {
        low = 0;
        high = 0;
    }
}
