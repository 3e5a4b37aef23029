package pentomino.tetriscript.field;

import java.util.ArrayList;
import java.util.List;

/** A shape in one rotation. Each column of a tetromino is one unbroken run of cells. */
public final class Piece {
    public static final int ROTATIONS = 4;

    /** The most rows or columns that a piece has. */
    static final int LONGEST_SIDE = 4;

    private static final List<Piece> ALL = all();

    private final Colour colour;
    private final int rotation;
    private final int height;
    private final int[] lowest;
    private final int[] highest;

    private Piece(Colour colour, int rotation, String[] picture) {
        this.colour = colour;
        this.rotation = rotation;
        this.height = picture.length;
        this.lowest = new int[picture[0].length()];
        this.highest = new int[lowest.length];
        String[] columns = turned(picture);
        for (int x = 0; x < columns.length; x++) {
            lowest[x] = columns[x].indexOf('#');
            highest[x] = columns[x].lastIndexOf('#');
        }
    }

    public static Piece of(Colour colour, int rotation) {
        return ALL.get(colour.ordinal() * ROTATIONS + rotation);
    }

    public Colour colour() {
        return colour;
    }

    public int rotation() {
        return rotation;
    }

    public int width() {
        return lowest.length;
    }

    public int height() {
        return height;
    }

    /** The row of a column's lowest cell, from 0 at the piece's foot. */
    public int lowest(int column) {
        return lowest[column];
    }

    public int highest(int column) {
        return highest[column];
    }

    private static List<Piece> all() {
        List<Piece> pieces = new ArrayList<>();
        for (Colour colour : Colour.ALL) {
            String[] picture = colour.picture().split("/", -1);
            for (int rotation = 0; rotation < ROTATIONS; rotation++) {
                pieces.add(new Piece(colour, rotation, picture));
                picture = turned(picture);
            }
        }
        return List.copyOf(pieces);
    }

    /** A clockwise quarter turn: each column, read upwards, becomes a row. */
    private static String[] turned(String[] picture) {
        String[] turned = new String[picture[0].length()];
        for (int x = 0; x < turned.length; x++) {
            StringBuilder row = new StringBuilder();
            for (int y = picture.length - 1; y >= 0; y--) {
                row.append(picture[y].charAt(x));
            }
            turned[x] = row.toString();
        }
        return turned;
    }
}
