package pentomino.tetriscript.field;

import java.util.List;

/** The seven colours, each with the one shape that has it. */
public enum Colour {
    CYAN("#/#/#/#"),
    BLUE("#../###"),
    ORANGE("..#/###"),
    YELLOW("##/##"),
    GREEN(".##/##."),
    PURPLE(".#./###"),
    RED("##./.##");

    /** All of them, by ordinal. */
    public static final List<Colour> ALL = List.of(values());

    public static final String LETTERS = "CBOYGPR";
    public static final String SHAPES = "IJLOSTZ";

    private final String picture;

    Colour(String picture) {

        this.picture = picture;
    }

    public char letter() {
        return LETTERS.charAt(ordinal());
    }

    public char shape() {
        return SHAPES.charAt(ordinal());
    }

    /** The shape in rotation 0, from its top row down. */
    String picture() {
        return picture;
    }
}
