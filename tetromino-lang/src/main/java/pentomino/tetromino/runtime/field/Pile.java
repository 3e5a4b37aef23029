package pentomino.tetromino.runtime.field;

import java.util.ArrayList;
import java.util.List;
import pentomino.tetromino.linker.DropSink;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.parser.Box;
import pentomino.tetromino.parser.Drop;
import pentomino.tetromino.parser.Piece;
import pentomino.tetromino.parser.Syntax.Terminal;

/** The field for one setting of the inputs, on which pieces are dropped one by one. */
public final class Pile implements DropSink {
    /** What an output reads with neither of its cells solid. */
    public static final char UNASSIGNED = '?';

    private final Grid grid;
    private final List<byte[]> pages = new ArrayList<>();
    private long drops;

    public Pile(Runnable poll) {
        grid = new Grid(Byte.BYTES, poll);
    }

    /** Builds a structure's whole pile, for inputs given as a 0 or a 1 each. */
    public static Pile of(Structure structure, String bits, Runnable poll) {
        Pile pile = new Pile(poll);
        pile.start(new InputCells(structure.inputs()), bits);
        structure.play(pile);
        return pile;
    }

    public void clear() {
        grid.clear();
        drops = 0;
    }

    /** Empties the field and sets the inputs. */
    public void start(InputCells inputCells, String bits) {
        clear();
        inputCells.forEachPair((input, x, y) -> {
            grid.step();
            long row = bits.charAt(input) == '1' ? y + 1 : y;
            if (row >= 0) {
                fill(x, row, Cell.INPUT_CODE);
            }
        });
    }

    @Override
    public void drop(Drop drop, long originX, long originY) {
        Piece piece = drop.piece();
        long x = drop.at(0, originX, originY);
        long y = Grid.SKY;
        for (int i = 1; i < drop.length(); i++) {
            long target = drop.at(i, originX, originY);
            if (!Drop.isRow(i)) {
                x = grid.contact(piece, x, y, target);
            } else if (target < y) {
                y = Math.max(target, grid.landing(piece, x, y));
            }
        }
        y = grid.landing(piece, x, y);
        for (int block = 0; block < Piece.BLOCKS; block++) {
            fill(x + piece.x(block), y + piece.y(block), Cell.code(piece, block));
        }
        drops++;
    }

    public long drops() {
        return drops;
    }

    public Grid grid() {
        return grid;
    }

    /** What is in a slot of the {@link #grid}. */
    public Cell cell(int slot) {
        return Cell.of(pages.get(slot >> Grid.PAGE_BITS)[slot & (Grid.PAGE_SIZE - 1)]);
    }

    /** The outputs as the field stands: a 0, a 1 or {@link #UNASSIGNED} for each. */
    public String read(List<Terminal> outputs) {
        StringBuilder bits = new StringBuilder();
        for (Terminal output : outputs) {
            if (isAnySolid(output, 1)) {
                bits.append('1');
            } else {
                bits.append(isAnySolid(output, 0) ? '0' : UNASSIGNED);
            }
        }
        return bits.toString();
    }

    private boolean isAnySolid(Terminal output, int rowsUp) {
        for (Box lower : output.boxes()) {
            Box box = lower.raised(rowsUp);
            if (box.bottom() < 0 || !grid.visit(box, (x, y, slot) -> false)) {
                return true;
            }
        }
        return false;
    }

    private void fill(long x, long y, byte code) {
        int slot = grid.take(x, y);
        if (slot >= 0) {
            if (slot >> Grid.PAGE_BITS == pages.size()) {
                pages.add(new byte[Grid.PAGE_SIZE]);
            }
            pages.get(slot >> Grid.PAGE_BITS)[slot & (Grid.PAGE_SIZE - 1)] = code;
        }
    }
}
