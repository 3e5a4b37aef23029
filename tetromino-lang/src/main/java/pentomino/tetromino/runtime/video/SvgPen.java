package pentomino.tetromino.runtime.video;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import pentomino.support.errors.Diagnostic;
import pentomino.tetromino.parser.Box;
import pentomino.tetromino.parser.Piece;
import pentomino.tetromino.runtime.field.Cell;
import pentomino.tetromino.runtime.field.Pile;

/** Writes an SVG file, in which each piece is a use of one of 19 shapes. */
final class SvgPen implements Pen {
    private static final String INPUT_SHAPE = "input";

    private record Corner(int x, int y) {}

    private final StringBuilder svg = new StringBuilder();

    SvgPen(int width, int height, String title) {
        svg.append(format("""
                <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" \
                width="%d" height="%d" viewBox="0 0 %1$d %2$d" stroke="none" font-family="monospace" font-size="13">
                <title>%s</title>
                """, width, height, escaped(title)));
    }

    String finish() {
        return svg + "</svg>\n";
    }

    @Override
    public void fill(Area area, int colour) {
        svg.append(format(
                "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"#%06x\"/>\n",
                area.x(), area.y(), area.width(), area.height(), colour));
    }

    @Override
    public void outline(Area area, int thickness, int colour) {
        svg.append(format(
                "<rect x=\"%.1f\" y=\"%.1f\" width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"#%06x\" stroke-width=\"%d\"/>\n",
                area.x() + thickness / 2.0,
                area.y() + thickness / 2.0,
                Math.max(0, area.width() - thickness),
                Math.max(0, area.height() - thickness),
                colour,
                thickness));
    }

    @Override
    public void write(String text, int x, int y, int colour) {
        svg.append(format("<text x=\"%d\" y=\"%d\" fill=\"#%06x\">%s</text>\n", x, y + LETTER, colour, escaped(text)));
    }

    @Override
    public void pile(Pile pile, Camera camera, Area area) {
        svg.append("<defs>\n");
        shape(INPUT_SHAPE, "M0 0 1 0 1 1 0 1z", Palette.INPUT);
        for (Piece piece : Piece.values()) {
            shape(piece.mnemonic(), outlineOf(piece), Palette.of(piece.type()));
        }
        // Columns are counted from the picture's edge, as viewers lose precision in large numbers.
        Box box = camera.cellsIn(area);
        svg.append(format(
                "</defs>\n<g transform=\"translate(%.2f %.2f) scale(%s -%3$s)\" stroke-width=\"0.1\" stroke-linejoin=\"round\">\n",
                camera.originX() + (double) box.left() * camera.scale(), camera.originY(), camera.scale()));
        pile.grid().visit(box, (x, y, slot) -> {
            Cell cell = pile.cell(slot);
            Piece piece = cell.piece();
            if (piece == null || cell.isCentre()) {
                svg.append("<use xlink:href=\"#").append(piece == null ? INPUT_SHAPE : piece.mnemonic());
                svg.append("\" x=\"")
                        .append(x - box.left())
                        .append("\" y=\"")
                        .append(y)
                        .append("\"/>\n");
            }
            return true;
        });
        svg.append("</g>\n");
    }

    private void shape(String id, String path, int colour) {
        svg.append(format(
                "<path id=\"%s\" d=\"%s\" fill=\"#%06x\" stroke=\"#%06x\"/>\n",
                id, path, colour, Palette.outline(colour)));
    }

    /** Follows the edges that have a block on their left and none on their right. */
    private static String outlineOf(Piece piece) {
        Map<Corner, Corner> edges = new LinkedHashMap<>();
        for (int block = 0; block < Piece.BLOCKS; block++) {
            int x = piece.x(block);
            int y = piece.y(block);
            List<Corner> corners =
                    List.of(new Corner(x, y), new Corner(x + 1, y), new Corner(x + 1, y + 1), new Corner(x, y + 1));
            for (int side = 0; side < corners.size(); side++) {
                Corner from = corners.get(side);
                Corner to = corners.get((side + 1) % corners.size());
                if (!piece.covers(x + to.y() - from.y(), y + from.x() - to.x())) {
                    edges.put(from, to);
                }
            }
        }
        StringJoiner path = new StringJoiner(" ", "M", "z");
        for (Corner at = edges.keySet().iterator().next(); edges.containsKey(at); at = edges.remove(at)) {
            path.add(at.x() + " " + at.y());
        }
        return path.toString();
    }

    private static String escaped(String text) {
        return Diagnostic.printable(text)
                .replaceAll("[\\uFFFE\\uFFFF]", "\uFFFD")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation's library is no dependency
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
