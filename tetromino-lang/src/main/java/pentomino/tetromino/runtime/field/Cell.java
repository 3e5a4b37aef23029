package pentomino.tetromino.runtime.field;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pentomino.tetromino.parser.Piece;

/**
 * What a solid cell is: a block of a piece, or part of an input. It fits a byte, and tells where the rest of its piece is.
 *
 * @param piece null for an input cell
 */
public record Cell(@Nullable Piece piece, int block) {
    static final byte INPUT_CODE = 0;

    private static final List<Cell> BY_CODE = byCode();

    static byte code(Piece piece, int block) {
        return (byte) (1 + piece.ordinal() * Piece.BLOCKS + block);
    }

    static Cell of(byte code) {
        return BY_CODE.get(code);
    }

    /** The piece's type letter, or {@code #}. */
    public char letter() {
        return piece == null ? '#' : piece.type();
    }

    public boolean isCentre() {
        return piece != null && piece.x(block) == 0 && piece.y(block) == 0;
    }

    /** Whether the cell at this distance belongs to the same piece. */
    public boolean joins(int dx, int dy) {
        return piece != null && piece.covers(piece.x(block) + dx, piece.y(block) + dy);
    }

    private static List<Cell> byCode() {
        List<Cell> cells = new ArrayList<>(List.of(new Cell(null, 0)));
        for (Piece piece : Piece.values()) {
            for (int block = 0; block < Piece.BLOCKS; block++) {
                cells.add(new Cell(piece, block));
            }
        }
        return List.copyOf(cells);
    }
}
