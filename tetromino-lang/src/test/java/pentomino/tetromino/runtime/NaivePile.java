package pentomino.tetromino.runtime;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.parser.Box;
import pentomino.tetromino.parser.Drop;
import pentomino.tetromino.parser.Piece;
import pentomino.tetromino.parser.Syntax.Terminal;

/** The language's rules word for word, a step at a time on a set of cells, to hold the real simulators against. */
final class NaivePile {
    record Point(long x, long y) {}

    private final Set<Point> solid = new HashSet<>();
    private final Structure structure;
    private long top;

    NaivePile(Structure structure, String bits) {
        this.structure = structure;
        for (int i = 0; i < bits.length(); i++) {
            cellsOf(structure.inputs().get(i), bits.charAt(i) - '0').stream()
                    .filter(cell -> cell.y() >= 0)
                    .forEach(this::fill);
        }
        structure.play(this::drop);
    }

    Set<Point> cells() {
        return solid;
    }

    String outputs() {
        return structure.outputs().stream().map(this::read).collect(Collectors.joining());
    }

    private String read(Terminal output) {
        if (cellsOf(output, 1).stream().anyMatch(this::isSolid)) {
            return "1";
        }
        return cellsOf(output, 0).stream().anyMatch(this::isSolid) ? "0" : "?";
    }

    private void drop(Drop drop, long originX, long originY) {
        Piece piece = drop.piece();
        long x = drop.at(0, originX, originY);
        long y = Math.max(top, drop.length() > 1 ? drop.at(1, originX, originY) : 0) + 5;
        for (int i = 1; i < drop.length(); i++) {
            long target = drop.at(i, originX, originY);
            while (i % 2 == 1 && y > target && fits(piece, x, y - 1)) {
                y--;
            }
            while (i % 2 == 0 && x != target && fits(piece, x + Long.signum(target - x), y)) {
                x += Long.signum(target - x);
            }
        }
        while (fits(piece, x, y - 1)) {
            y--;
        }
        for (int block = 0; block < Piece.BLOCKS; block++) {
            fill(new Point(x + piece.x(block), y + piece.y(block)));
        }
    }

    private boolean fits(Piece piece, long x, long y) {
        for (int block = 0; block < Piece.BLOCKS; block++) {
            if (isSolid(new Point(x + piece.x(block), y + piece.y(block)))) {
                return false;
            }
        }
        return true;
    }

    private boolean isSolid(Point cell) {
        return cell.y() < 0 || solid.contains(cell);
    }

    private void fill(Point cell) {
        solid.add(cell);
        top = Math.max(top, cell.y());
    }

    private static List<Point> cellsOf(Terminal terminal, int rowsUp) {
        List<Point> cells = new ArrayList<>();
        for (Box box : terminal.boxes()) {
            for (long x = box.left(); x <= box.right(); x++) {
                for (long y = box.bottom(); y <= box.top(); y++) {
                    cells.add(new Point(x, y + rowsUp));
                }
            }
        }
        return cells;
    }
}
