package pentomino.tetriscript.field;

import static pentomino.tetriscript.field.RowList.FLOOR;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pentomino.support.interop.ComputedList;

/** The playing field. Dropping and clearing take amortised constant time, however high the stack and deep its wells. */
public final class Field {
    public static final char EMPTY = '.';
    public static final int MOST_MEBIBYTES = RowList.MOST_MEBIBYTES;

    private final FieldSize size;
    private final RowList rows;

    /** For each column, the row of its highest cell. */
    private final int[] tops;

    /** For each column, a stack of the rows at which its roofed gaps end, so that none is ever searched. */
    private final int[][] gapFloors;

    private final int[] gapCounts;
    private final int[] pieceRows = new int[Piece.LONGEST_SIDE];
    private int pieceHeight;

    public Field(FieldSize size) {
        this.size = size;
        this.rows = new RowList(size.width());
        this.tops = new int[size.width()];
        this.gapFloors = new int[size.width()][1];
        this.gapCounts = new int[size.width()];
    }

    public int height() {
        return rows.size();
    }

    /** Whether the rows so far, cleared ones too, take more than {@link #MOST_MEBIBYTES}. */
    public boolean isOverLimit() {
        return rows.isOverLimit();
    }

    /** Lets a piece fall, and returns false instead if it would stick out of the ceiling. Full rows stay. */
    public boolean drop(Piece piece, int left) {
        int row = rowUnder(piece, left);
        pieceHeight = 0;
        while (pieceHeight < piece.height() && row != rows.top()) {
            row = rows.above(row);
            pieceRows[pieceHeight++] = row;
        }
        if (size.ceiling() > 0 && height() + piece.height() - pieceHeight > size.ceiling()) {
            pieceHeight = 0;
            return false;
        }
        while (pieceHeight < piece.height()) {
            pieceRows[pieceHeight++] = rows.addOnTop();
        }
        for (int x = 0; x < piece.width(); x++) {
            stack(left + x, piece.lowest(x), piece.highest(x), piece.colour());
        }
        return true;
    }

    /** How the lowest full row begins, or null if no row is full. */
    public @Nullable Triplet fullRow() {
        int row = lowestFullRow();
        return row == FLOOR ? null : new Triplet(colour(row, 0), colour(row, 1), colour(row, 2));
    }

    /** Removes the lowest full row. */
    public void clearRow() {
        int row = lowestFullRow();
        rows.remove(row);
        for (int column = 0; column < tops.length; column++) {
            if (tops[column] == row) {
                tops[column] = highestCellFrom(row, column);
            }
        }
    }

    /** The number of the lowest full row. Like all that follows, it counts down from the top, and is not for each drop. */
    public int fullRowNumber() {
        return numberOf(lowestFullRow());
    }

    /** The number of the row in which the latest piece's foot landed. */
    public int landingRowNumber() {
        return numberOf(pieceRows[0]);
    }

    /** The rows from one number up to another, as colour letters. The list must not outlive a change of the field. */
    public List<String> rows(int from, int to) {
        int[] ids = new int[Math.max(0, Math.min(to, height()) - from)];
        int row = rows.top();
        for (int number = height() - 1; number >= from; number--) {
            if (number < to) {
                ids[number - from] = row;
            }
            row = rows.below(row);
        }
        return new ComputedList<>(ids.length, i -> letters(ids[i]));
    }

    private int rowUnder(Piece piece, int left) {
        int highest = FLOOR;
        for (int x = 0; x < piece.width(); x++) {
            int row = tops[left + x];
            for (int gap = piece.lowest(x); gap > 0 && row != FLOOR; gap--) {
                row = rows.below(row);
            }
            highest = Math.max(highest, row);
        }
        return highest;
    }

    private void stack(int column, int lowest, int highest, Colour colour) {
        if (rows.below(pieceRows[lowest]) != tops[column]) {
            if (gapCounts[column] == gapFloors[column].length) {
                gapFloors[column] = Arrays.copyOf(gapFloors[column], 2 * gapCounts[column]);
            }
            gapFloors[column][gapCounts[column]++] = tops[column];
        }
        for (int y = lowest; y <= highest; y++) {
            rows.fill(pieceRows[y], column, colour);
        }
        tops[column] = pieceRows[highest];
    }

    private int highestCellFrom(int start, int column) {
        int row = start;
        while (row != FLOOR && (rows.isRemoved(row) || rows.cell(row, column) == null)) {
            row = rows.isRemoved(row) ? rows.below(row) : gapFloors[column][--gapCounts[column]];
        }
        return row;
    }

    private int lowestFullRow() {
        for (int y = 0; y < pieceHeight; y++) {
            if (rows.isFull(pieceRows[y])) {
                return pieceRows[y];
            }
        }
        return FLOOR;
    }

    private int numberOf(int wanted) {
        int number = height();
        for (int row = rows.top(); row >= wanted && row != FLOOR; row = rows.below(row)) {
            number--;
        }
        return number;
    }

    private Colour colour(int row, int column) {
        return Objects.requireNonNull(rows.cell(row, column));
    }

    private String letters(int row) {
        char[] letters = new char[size.width()];
        for (int column = 0; column < letters.length; column++) {
            Colour colour = rows.cell(row, column);
            letters[column] = colour == null ? EMPTY : colour.letter();
        }
        return new String(letters);
    }
}
