package pentomino.tetriscript.field;

import java.util.List;

/** The seven colours, each with the one shape that has it. */
public enum Colour {
    CYAN('C', 'I', "#/#/#/#"),
    BLUE('B', 'J', "#../###"),
    ORANGE('O', 'L', "..#/###"),
    YELLOW('Y', 'O', "##/##"),
    GREEN('G', 'S', ".##/##."),
    PURPLE('P', 'T', ".#./###"),
    RED('R', 'Z', "##./.##");

    /** All of them, by ordinal. */
    public static final List<Colour> ALL = List.of(values());

    public static final String LETTERS = "CBOYGPR";
    public static final String SHAPES = "IJLOSTZ";

    private final char letter;
    private final char shape;
    private final String picture;

    Colour(char letter, char shape, String picture) {
        this.letter = letter;
        this.shape = shape;
        this.picture = picture;
    }

    public char letter() {
        return letter;
    }

    public char shape() {
        return shape;
    }

    /** The shape in rotation 0, from its top row down. */
    String picture() {
        return picture;
    }
}
