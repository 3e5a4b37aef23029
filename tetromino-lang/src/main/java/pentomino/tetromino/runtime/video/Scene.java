package pentomino.tetromino.runtime.video;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.parser.Box;
import pentomino.tetromino.parser.Piece;
import pentomino.tetromino.parser.Syntax.Terminal;
import pentomino.tetromino.runtime.field.Cell;
import pentomino.tetromino.runtime.field.Pile;

/** A pile on its floor, with rulers, and its nodes marked and labelled. The window, a recording and a figure all show this. */
public final class Scene {
    private static final int SMALLEST_RULED_CELL = 8;
    private static final int MOST_MARKS = 1000;
    /** How many places, one behind the other, a label may try. */
    private static final int LABEL_ROWS = 4;

    private static final int GAP = 3;

    /** Cells that a tag is about. It stands above an output, and below an input or a piece. */
    private record Mark(
            NodeLabel tag, List<Box> boxes, @Nullable Piece piece) {}

    private record Label(NodeLabel.Placed placed, Area stem) {}

    private final Pile pile;
    private final List<Mark> marks = new ArrayList<>();

    public Scene(Structure structure, Pile pile, String inputBits) {
        this.pile = pile;
        for (int i = 0; i < Math.min(inputBits.length(), MOST_MARKS); i++) {
            mark(structure.inputs().get(i), inputBits.charAt(i), i);
        }
        List<Terminal> outputs =
                structure.outputs().subList(0, Math.min(structure.outputs().size(), MOST_MARKS));
        String outputBits = pile.read(outputs);
        for (int i = 0; i < outputs.size(); i++) {
            mark(outputs.get(i), outputBits.charAt(i), NodeLabel.NO_INPUT);
        }
    }

    /** Adds each piece's mnemonic, and a dot on its centre block. */
    void labelPieces() {
        pile.grid().visit(box(), (x, y, slot) -> {
            Cell cell = pile.cell(slot);
            Piece piece = cell.piece();
            if (piece != null && cell.isCentre()) {
                NodeLabel tag = new NodeLabel(piece.mnemonic(), false, Palette.TEXT, NodeLabel.NO_INPUT);
                marks.add(new Mark(tag, List.of(new Box(x, x, y, y)), piece));
            }
            return marks.size() < 3 * MOST_MARKS;
        });
    }

    List<NodeLabel> tags() {
        return marks.stream().map(Mark::tag).toList();
    }

    /** The pile, the nodes and the floor's surface. The nodes keep it steady while a circuit grows up to them. */
    Box box() {
        Box all = Stream.concat(pile.grid().bounds().stream(), marks.stream().flatMap(mark -> mark.boxes().stream()))
                .reduce(Box::union)
                .orElse(new Box(0, 0, 0, 0));
        return new Box(all.left(), all.right(), Math.clamp(all.bottom(), -1, 0), Math.max(all.top(), 0));
    }

    Camera fittedTo(Area area, int largestCell) {
        Box box = box();
        return Camera.showing(box, area, Camera.scaleToFit(box, area.width(), area.height(), largestCell));
    }

    /** The least area that holds the box and its labels. */
    Area extent(Camera camera) {
        Area cells = camera.areaOf(box());
        return labels(camera, cells.grown((LABEL_ROWS + 1) * (NodeLabel.HEIGHT + GAP))).stream()
                .map(label -> label.placed().area())
                .reduce(cells, Area::union);
    }

    /** The input whose label or cells are at a pixel, or {@link NodeLabel#NO_INPUT}. */
    int inputAt(Camera camera, Area area, int x, int y) {
        for (Label label : labels(camera, area)) {
            if (label.placed().area().contains(x, y)) {
                return label.placed().tag().input();
            }
        }
        for (Mark mark : marks) {
            if (mark.boxes().stream()
                    .anyMatch(box -> camera.areaOf(box).grown(GAP).contains(x, y))) {
                return mark.tag().input();
            }
        }
        return NodeLabel.NO_INPUT;
    }

    void draw(Pen pen, Camera camera, Area area) {
        drawGround(pen, camera, area);
        pen.pile(pile, camera, area);
        int thickness = camera.scale() < 2 * SMALLEST_RULED_CELL ? 1 : 2;
        for (Mark mark : marks) {
            for (Box box : mark.boxes()) {
                Area cells = camera.areaOf(box);
                if (mark.piece() == null) {
                    pen.outline(cells.grown(1), thickness, mark.tag().colour());
                } else {
                    pen.fill(cells.grown(-cells.width() / 3), Palette.PANEL);
                }
            }
        }
        Rulers.draw(pen, camera, area);
        List<Label> labels = labels(camera, area);
        labels.forEach(label -> pen.fill(label.stem(), Palette.FAINT_TEXT));
        labels.forEach(label -> label.placed().draw(pen));
    }

    private void mark(Terminal terminal, char value, int input) {
        List<Box> pairs = terminal.boxes().stream()
                .limit(MOST_MARKS)
                .map(lower -> lower.union(lower.raised(1)))
                .toList();
        marks.add(new Mark(NodeLabel.of(terminal, value, input), pairs, null));
    }

    private static void drawGround(Pen pen, Camera camera, Area area) {
        pen.fill(area, Palette.EMPTY);
        if (camera.scale() >= SMALLEST_RULED_CELL) {
            Box box = camera.cellsIn(area);
            for (long i = 0; i < box.width(); i++) {
                pen.fill(new Area(camera.pixelX(box.left() + i), area.y(), 1, area.height()), Palette.GRID);
            }
            for (long i = 0; i < box.height(); i++) {
                pen.fill(new Area(area.x(), camera.pixelY(box.bottom() + i), area.width(), 1), Palette.GRID);
            }
        }
        int surface = Math.clamp(camera.pixelY(0), area.y(), area.bottom());
        pen.fill(new Area(area.x(), surface, area.width(), area.bottom() - surface), Palette.FLOOR);
    }

    /** Labels for the marks in an area. One that finds no free place is left out, until a closer look makes room. */
    private List<Label> labels(Camera camera, Area area) {
        List<Label> labels = new ArrayList<>();
        for (Mark mark : marks) {
            if (!mark.boxes().isEmpty()
                    && camera.areaOf(mark.boxes().getFirst()).overlaps(area)) {
                place(mark, camera, area, labels).ifPresent(labels::add);
            }
        }
        return labels;
    }

    private static Optional<Label> place(Mark mark, Camera camera, Area area, List<Label> others) {
        Box box = mark.boxes().getFirst();
        Piece piece = mark.piece();
        Area cells = camera.areaOf(piece == null ? box : box.raised(piece.bottom()));
        int middle = cells.x() + cells.width() / 2;
        boolean below = piece != null || mark.tag().input() != NodeLabel.NO_INPUT;
        for (int row = 0; row < LABEL_ROWS; row++) {
            int distance = 2 * GAP + row * (NodeLabel.HEIGHT + GAP);
            Area stem = new Area(middle, below ? cells.bottom() : cells.y() - distance, 1, distance);
            NodeLabel.Placed placed =
                    mark.tag().at(middle - mark.tag().width() / 2, below ? stem.bottom() : stem.y() - NodeLabel.HEIGHT);
            if (placed.area().y() < area.y() || placed.area().bottom() > area.bottom()) {
                break;
            } else if (others.stream()
                    .noneMatch(other ->
                            other.placed().area().overlaps(placed.area().grown(1)))) {
                return Optional.of(new Label(placed, stem));
            }
        }
        return Optional.empty();
    }
}
