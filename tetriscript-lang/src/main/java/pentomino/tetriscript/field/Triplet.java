package pentomino.tetriscript.field;

/** The colours in columns 0 to 2 of a row. */
public record Triplet(Colour first, Colour second, Colour third) {
    public static final int LENGTH = 3;

    /** How many different triplets there are. */
    public static final int COUNT = 7 * 7 * 7;

    /** Takes three colour letters, parted by spaces. */
    public static Triplet of(String letters) {
        return new Triplet(colour(letters.charAt(0)), colour(letters.charAt(2)), colour(letters.charAt(4)));
    }

    /** A number below {@link #COUNT} that no other triplet has. */
    public int index() {
        return (first.ordinal() * 7 + second.ordinal()) * 7 + third.ordinal();
    }

    @Override
    public String toString() {
        return first.letter() + " " + second.letter() + " " + third.letter();
    }

    private static Colour colour(char letter) {
        return Colour.ALL.get(Colour.LETTERS.indexOf(letter));
    }
}
