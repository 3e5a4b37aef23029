package pentomino.ptml.cli;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pentomino.ptml.runtime.video.Palette;
import pentomino.ptml.runtime.video.Tileset;
import pentomino.support.errors.UsageError;
import pentomino.support.guide.ArtWriter;
import pentomino.support.guide.Colours;
import pentomino.support.guide.Picture;

/** Writes pictures as colours, glyphs and stored tiles, with a subroutine for each that puts its tiles at the cursor. */
final class TileWriter {
    /** Above the font, and above the colours that a program is likely to define by hand. */
    private static final int FIRST_GLYPH = 128;

    private static final int FIRST_COLOUR = 16;
    private static final int GLYPHS_PER_PAGE = 256;
    private static final int MOST_GLYPHS = 256 * GLYPHS_PER_PAGE;

    private final ArtWriter.Sheet sheet;
    private final ArtWriter.Losses losses;
    private final int firstGlyph;
    private final int firstColour;
    private final Map<Long, Integer> glyphs = new LinkedHashMap<>();
    private final List<Integer> palette = new ArrayList<>();
    private final List<String> tiles = new ArrayList<>();
    private final List<String> subroutines = new ArrayList<>();

    TileWriter(ArtWriter.Sheet sheet, ArtWriter.Losses losses) {
        this.sheet = sheet;
        this.losses = losses;
        firstGlyph = sheet.first().orElse(FIRST_GLYPH);
        firstColour = sheet.firstColour().orElse(FIRST_COLOUR);
    }

    List<String> lines() {
        sheet.pictures().forEach(this::addPicture);
        int glyphEnd = firstGlyph + glyphs.size();
        if (glyphEnd > MOST_GLYPHS) {
            throw new UsageError("the picture's " + glyphs.size() + " glyphs do not fit from number " + firstGlyph
                    + " on; PTML has " + MOST_GLYPHS);
        }
        String name = sheet.pictures().getFirst().name();
        List<String> lines = new ArrayList<>();
        lines.add("# INCL this file at the top of a program. CALL " + name
                + " then draws the picture at the cursor, and does TROFF.");
        lines.add("# For the next picture, give pento art: --first " + glyphEnd + " --first-colour "
                + (firstColour + palette.size()));
        for (int i = 0; i < palette.size(); i++) {
            lines.add("PAL %d,&h%06X".formatted(firstColour + i, palette.get(i)));
        }
        if (glyphEnd > GLYPHS_PER_PAGE) {
            lines.add("CHR.NEWPG " + (glyphEnd - 1) / GLYPHS_PER_PAGE);
        }
        HexFormat rows = HexFormat.of().withPrefix(",&h").withUpperCase();
        glyphs.forEach((bits, number) -> lines.add("CHRS " + number
                + rows.formatHex(ByteBuffer.allocate(Long.BYTES).putLong(bits).array())));
        lines.addAll(tiles);
        lines.add("GOTO " + name + ".end");
        lines.addAll(subroutines);
        lines.add(name + ".end:");
        return lines;
    }

    private void addPicture(Picture picture) {
        List<Picture> cells = picture.cut(Tileset.SIDE, Tileset.SIDE);
        subroutines.add(picture.name() + ":");
        int column = 0;
        int row = 0;
        String mode = "";
        for (Picture cell : cells) {
            List<Integer> colours = Colours.byCount(cell.pixels().mapToInt(Picture.Pixel::colour));
            if (colours.equals(List.of(Picture.TRANSPARENT))) {
                continue;
            }
            // Where the picture ends within a tile, the rest of the tile is transparent.
            boolean transparent = colours.contains(Picture.TRANSPARENT) || cell.width() * cell.height() < Long.SIZE;
            String name = cells.size() == 1 ? picture.name() : cell.name();
            addTile(
                    name,
                    cell,
                    colours.stream()
                            .filter(colour -> colour != Picture.TRANSPARENT)
                            .toList(),
                    transparent);
            int cellColumn = (cell.left() - picture.left()) / Tileset.SIDE;
            int cellRow = (cell.top() - picture.top()) / Tileset.SIDE;
            moveCursor(cellColumn - column, cellRow - row);
            column = cellColumn;
            row = cellRow;
            mode = switchMode(mode, transparent ? "TRON" : "TROFF");
            subroutines.addAll(List.of("  TILE.LOAD " + name, "  PUT"));
        }
        moveCursor(-column, -row);
        switchMode(mode, "TROFF");
        subroutines.add("  RET");
    }

    private String switchMode(String from, String to) {
        if (!from.equals(to)) {
            subroutines.add("  " + to);
        }
        return to;
    }

    private void moveCursor(int columns, int rows) {
        if (columns != 0 || rows != 0) {
            subroutines.add("  CSR.MOV " + columns + "," + rows);
        }
    }

    /** The commonest colour is the background, unless the tile is transparent. The next is the foreground. */
    private void addTile(String name, Picture cell, List<Integer> colours, boolean transparent) {
        List<Integer> kept = colours.subList(0, Math.min(colours.size(), transparent ? 1 : 2));
        Set<Integer> seen = new HashSet<>(kept);
        long bits = 0;
        for (Picture.Pixel pixel : cell.pixels()
                .filter(pixel -> pixel.colour() != Picture.TRANSPARENT)
                .toList()) {
            int nearest = Colours.nearest(pixel.colour(), kept);
            if (seen.add(pixel.colour())) {
                losses.report(
                        pixel.x(),
                        pixel.y(),
                        "the 8 by 8 tile here has a third colour, " + Colours.name(pixel.colour()) + ", which becomes "
                                + Colours.name(kept.get(nearest))
                                + (transparent
                                        ? "; transparent counts as a colour, and so does what is beyond the picture"
                                        : ""));
            }
            if (nearest == kept.size() - 1) {
                bits |= Long.MIN_VALUE >>> ((pixel.y() - cell.top()) * Tileset.SIDE + pixel.x() - cell.left());
            }
        }
        int glyph = glyphs.computeIfAbsent(bits, _ -> firstGlyph + glyphs.size());
        int foreground = entryOf(kept.getLast(), cell);
        tiles.add("TILE.NEW " + glyph + "," + foreground + "," + (transparent ? 0 : entryOf(kept.getFirst(), cell)));
        tiles.add("TILE.STORE " + name);
    }

    private int entryOf(int colour, Picture cell) {
        if (!palette.contains(colour) && firstColour + palette.size() < Palette.SIZE) {
            palette.add(colour);
        }
        int nearest = Colours.nearest(colour, palette);
        if (palette.get(nearest) != colour) {
            losses.report(
                    cell.left(),
                    cell.top(),
                    "the palette is full, so " + Colours.name(colour) + " in the tile here becomes "
                            + Colours.name(palette.get(nearest)));
        }
        return firstColour + nearest;
    }
}
