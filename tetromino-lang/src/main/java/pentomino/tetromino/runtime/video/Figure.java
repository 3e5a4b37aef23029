package pentomino.tetromino.runtime.video;

import java.nio.charset.StandardCharsets;
import java.util.OptionalInt;
import pentomino.console.Canvas;
import pentomino.console.Png;
import pentomino.support.errors.UsageError;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.parser.Box;
import pentomino.tetromino.runtime.field.Pile;

/** A finished pile as a picture of its own, cut to fit the pile and its labels. */
public final class Figure {
    public static final int LONGEST_SIDE = 8192;
    public static final int MOST_SVG_CELLS = 2_000_000;

    private static final int USUAL_SIDE = 1400;
    private static final int LARGEST_USUAL_CELL = 28;
    private static final int MARGIN = 20;

    private final Structure structure;
    private final Pile pile;
    private final Scene scene;
    private final Camera camera;
    private final Area area;

    /**
     * Drops the pieces and lays the picture out.
     *
     * @param cell pixels for each cell, or empty to choose by the pile's size
     */
    public Figure(Structure structure, String inputBits, OptionalInt cell, boolean labelsPieces) {
        this.structure = structure;
        this.pile = Pile.of(structure, inputBits, () -> {});
        this.scene = new Scene(structure, pile, inputBits);
        if (labelsPieces) {
            scene.labelPieces();
        }
        Box box = scene.box();
        double scale =
                cell.isPresent() ? cell.getAsInt() : Camera.scaleToFit(box, USUAL_SIDE, USUAL_SIDE, LARGEST_USUAL_CELL);
        if ((double) Math.max(box.width(), box.height()) * scale > LONGEST_SIDE) {
            throw new UsageError("the pile is " + box.width() + " by " + box.height() + " cells, so with --cell "
                    + (int) scale + " its picture would be over " + LONGEST_SIDE + " pixels long");
        }
        Camera first = Camera.showing(box, new Area(0, 0, 0, 0), scale);
        Area extent = scene.extent(first).grown(MARGIN);
        int widening = Math.max(0, Rulers.widthFor(first.cellsIn(extent)) - MARGIN);
        this.camera = first.moved(widening - extent.x(), -extent.y());
        this.area = new Area(0, 0, widening + extent.width(), extent.height());
    }

    public byte[] png() {
        Canvas canvas = new Canvas(area.width(), area.height());
        scene.draw(new CanvasPen(canvas), camera, area);
        return Png.encode(canvas);
    }

    public byte[] svg() {
        if (pile.grid().cells() > MOST_SVG_CELLS) {
            throw structure.unsuitable(
                    "the pile has more than " + MOST_SVG_CELLS + " cells, too many for SVG; draw it as a PNG");
        }
        SvgPen pen = new SvgPen(area.width(), area.height(), structure.name());
        scene.draw(pen, camera, area);
        return pen.finish().getBytes(StandardCharsets.UTF_8);
    }
}
