package pentomino.support.nodes.fastpath;

/**
 * How a language keeps its variables in a {@code long[]}. A word in the range of an int is that int, and one that stands for no
 * int must be at least 2^32 from 0, so that no literal brings it into that range.
 *
 * @param firstScratch where the {@link #SCRATCH_WORDS} start, which belong to no variable and are 0 at first
 * @param valueSlot the word that gets the value of the latest line that has one, or {@link #NO_SLOT}
 * @param otherBits a word that has none of these is also an int, in its low half
 * @param storedBits what is kept of an int's sign extension when it is stored
 * @param constantBits they mark a word that may not be assigned to
 */
public record WordFormat(int firstScratch, int valueSlot, long otherBits, long storedBits, long constantBits) {
    public static final int SCRATCH_WORDS = 16;

    public static final int NO_SLOT = -1;

    /** The format in which an int is just itself. */
    public static WordFormat plain(int firstScratch, int valueSlot) {
        return new WordFormat(firstScratch, valueSlot, -1, -1, 0);
    }

    long numberOf(long word) {
        return (word & otherBits) == 0 ? (int) word : word;
    }
}
