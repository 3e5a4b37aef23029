package pentomino.cgl.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pentomino.support.errors.UsageError;
import pentomino.support.guide.ArtWriter;
import pentomino.support.guide.Colours;
import pentomino.support.guide.Picture;

/** Writes each picture as a shape: dark is black, and light is white. */
final class ShapeWriter implements ArtWriter {
    private static final List<Integer> BLACK_AND_WHITE = List.of(0x000000, 0xffffff);

    @Override
    public List<String> write(Sheet sheet, Losses losses) {
        if (sheet.first().isPresent() || sheet.firstColour().isPresent()) {
            throw new UsageError("CGL's shapes have names and no palette, so --first and --first-colour do not apply");
        }
        Set<Integer> seen = new HashSet<>(BLACK_AND_WHITE);
        List<String> lines = new ArrayList<>();
        for (Picture picture : sheet.pictures()) {
            if (!lines.isEmpty()) {
                lines.add("");
            }
            lines.add("#" + picture.name() + " {");
            for (Picture row : picture.cut(picture.width(), 1)) {
                StringBuilder cells = new StringBuilder();
                row.pixels().forEach(pixel -> cells.append(cell(pixel, seen, losses)));
                lines.add(cells.toString());
            }
            lines.add("}");
        }
        return lines;
    }

    private static char cell(Picture.Pixel pixel, Set<Integer> seen, Losses losses) {
        int colour = pixel.colour();
        if (colour == Picture.TRANSPARENT) {
            return '.';
        }
        boolean isDark = Colours.nearest(colour, BLACK_AND_WHITE) == 0;
        if (seen.add(colour)) {
            losses.report(
                    pixel.x(),
                    pixel.y(),
                    "CGL has only black and white, so " + Colours.name(colour) + " becomes "
                            + (isDark ? "black" : "white"));
        }
        return isDark ? '#' : '+';
    }
}
