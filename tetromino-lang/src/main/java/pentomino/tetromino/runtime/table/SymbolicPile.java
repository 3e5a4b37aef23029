package pentomino.tetromino.runtime.table;

import java.util.Arrays;
import java.util.List;
import pentomino.tetromino.linker.DropSink;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.parser.Box;
import pentomino.tetromino.parser.Drop;
import pentomino.tetromino.parser.Piece;
import pentomino.tetromino.parser.Syntax.Terminal;
import pentomino.tetromino.runtime.field.Grid;
import pentomino.tetromino.runtime.field.InputCells;

/**
 * The piles of many rows of a table at once. A cell holds the set of rows in which it is solid, and a piece moves with the
 * set of rows in which nothing has stopped it yet. Each row sees exactly what dropping piece by piece would do.
 */
final class SymbolicPile implements DropSink {
    private static final long GROUND = Long.MIN_VALUE;

    private final RowSets sets;
    /** Has the cells that are solid in any row. */
    private final Grid grid;

    private long[][] pages = new long[1][];
    private PiecePositions now;
    private PiecePositions next;

    SymbolicPile(RowSets sets, Runnable poll) {
        this.sets = sets;
        this.grid = new Grid(Long.BYTES, poll);
        this.now = new PiecePositions(sets);
        this.next = new PiecePositions(sets);
    }

    /** Builds the piles and reads the outputs. */
    Reading simulate(Structure structure, InputCells inputCells, long[] inputs) {
        start(inputCells, inputs);
        structure.play(this);
        List<Terminal> outputs = structure.outputs();
        Reading reading = new Reading(new long[outputs.size()], new long[outputs.size()]);
        for (int i = 0; i < outputs.size(); i++) {
            reading.upper()[i] = anySolid(outputs.get(i), 1);
            reading.lower()[i] = anySolid(outputs.get(i), 0);
        }
        return reading;
    }

    /** Empties the field and sets the inputs, each given as the rows in which it is 1. */
    private void start(InputCells inputCells, long[] inputs) {
        grid.clear();
        inputCells.forEachPair((input, x, y) -> {
            grid.step();
            fill(x, y + 1, inputs[input]);
            if (y >= 0) {
                fill(x, y, sets.minus(sets.all(), inputs[input]));
            }
        });
    }

    @Override
    public void drop(Drop drop, long originX, long originY) {
        Piece piece = drop.piece();
        now.clear();
        now.add(drop.at(0, originX, originY), Grid.SKY, sets.all());
        for (int i = 1; i < drop.length(); i++) {
            move(piece, Drop.isRow(i), drop.at(i, originX, originY));
        }
        move(piece, true, GROUND);
        for (int i = 0; i < now.size(); i++) {
            lock(piece, now.x(i), now.y(i), now.rows(i));
        }
    }

    /** The rows in which any of an output's lower cells is solid, or with {@code rowsUp} 1 any of its upper ones. */
    private long anySolid(Terminal output, int rowsUp) {
        long[] found = {RowSets.NONE};
        for (Box lower : output.boxes()) {
            Box box = lower.raised(rowsUp);
            if (box.bottom() < 0) {
                return sets.all();
            }
            grid.visit(box, (x, y, slot) -> {
                found[0] = sets.or(found[0], content(slot));
                return found[0] != sets.all();
            });
        }
        return found[0];
    }

    private void move(Piece piece, boolean down, long target) {
        next.clear();
        for (int i = 0; i < now.size(); i++) {
            if (down) {
                descend(piece, now.x(i), now.y(i), now.rows(i), target);
            } else {
                shift(piece, now.x(i), now.y(i), now.rows(i), target);
            }
        }
        PiecePositions spare = now;
        now = next;
        next = spare;
    }

    private void descend(Piece piece, long x, long from, long rows, long target) {
        long y = from;
        for (long moving = rows; moving != RowSets.NONE; y--) {
            y = y <= target ? y : Math.max(target, grid.landing(piece, x, y));
            if (y <= target) {
                next.add(x, y, moving);
                return;
            }
            long ground = RowSets.NONE;
            for (int dx = piece.left(); dx <= piece.right(); dx++) {
                ground = orSolid(ground, x + dx, y + piece.underside(dx) - 1);
            }
            moving = stop(x, y, moving, ground);
        }
    }

    private void shift(Piece piece, long from, long y, long rows, long target) {
        int direction = target < from ? -1 : 1;
        long x = from;
        for (long moving = rows; moving != RowSets.NONE; x += direction) {
            x = grid.contact(piece, x, y, target);
            if (x == target) {
                next.add(x, y, moving);
                return;
            }
            long wall = RowSets.NONE;
            for (int block = 0; block < Piece.BLOCKS; block++) {
                wall = orSolid(wall, x + direction + piece.x(block), y + piece.y(block));
            }
            moving = stop(x, y, moving, wall);
        }
    }

    /** Leaves the piece here in the rows that have the obstacle, and returns the others. */
    private long stop(long x, long y, long moving, long obstacle) {
        long stopped = sets.and(moving, obstacle);
        next.add(x, y, stopped);
        return sets.minus(moving, stopped);
    }

    private long orSolid(long rows, long x, long y) {
        if (y < 0) {
            return sets.all();
        }
        int slot = grid.slot(x, y);
        return slot == Grid.FREE ? rows : sets.or(rows, content(slot));
    }

    private long content(int slot) {
        return pages[slot >> Grid.PAGE_BITS][slot & (Grid.PAGE_SIZE - 1)];
    }

    private void lock(Piece piece, long x, long y, long rows) {
        for (int block = 0; block < Piece.BLOCKS; block++) {
            fill(x + piece.x(block), y + piece.y(block), rows);
        }
    }

    private void fill(long x, long y, long rows) {
        if (rows != RowSets.NONE) {
            int taken = grid.take(x, y);
            int slot = taken < 0 ? ~taken : taken;
            page(slot >> Grid.PAGE_BITS)[slot & (Grid.PAGE_SIZE - 1)] = taken < 0 ? sets.or(content(slot), rows) : rows;
        }
    }

    private long[] page(int index) {
        if (index == pages.length) {
            pages = Arrays.copyOf(pages, 2 * index);
        }
        if (pages[index] == null) {
            pages[index] = new long[Grid.PAGE_SIZE];
        }
        return pages[index];
    }
}
