package pentomino.tuga.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pentomino.support.errors.UsageError;
import pentomino.support.guide.ArtWriter;
import pentomino.support.guide.Colours;
import pentomino.support.guide.Picture;
import pentomino.tuga.runtime.video.Palette;
import pentomino.tuga.runtime.video.Sprites;

/** Writes pictures as sprites, with a palette of their colours. */
final class SpriteWriter implements ArtWriter {
    /** The bits of 0xRRGGBB that a palette entry keeps. */
    private static final int SHOWN_BITS = 0xf8f8f8;

    @Override
    public List<String> write(Sheet sheet, Losses losses) {
        List<Picture> pictures = sheet.pictures();
        int first = sheet.first().orElse(0);
        int firstColour = sheet.firstColour().orElse(1);
        requireFit(pictures, first);
        List<Integer> colours = Colours.byCount(pixelsOf(pictures)
                .mapToInt(Picture.Pixel::colour)
                .filter(colour -> colour != Picture.TRANSPARENT)
                .map(SpriteWriter::shown));
        List<Integer> palette = colours.subList(0, Math.min(colours.size(), Palette.SIZE - firstColour));
        Map<Integer, Integer> entries = new HashMap<>();
        pixelsOf(pictures)
                .forEach(pixel ->
                        entries.computeIfAbsent(pixel.colour(), _ -> entryOf(pixel, palette, firstColour, losses)));

        List<String> lines = new ArrayList<>();
        lines.add("\"Put these lines at the top of a program. SPRITE {" + first + ",X,Y then draws "
                + pictures.getFirst().name() + ".");
        lines.add("\"For the next picture, give pento art: --first " + (first + pictures.size()) + " --first-colour "
                + (firstColour + palette.size()));
        lines.addAll(definePalette(palette, firstColour));
        for (int i = 0; i < pictures.size(); i++) {
            String hex = pictures.get(i)
                    .pixels()
                    .map(pixel -> HexFormat.of()
                            .withUpperCase()
                            .toHexDigits(Objects.requireNonNull(entries.get(pixel.colour()))
                                    .byteValue()))
                    .collect(Collectors.joining());
            lines.add("DEFSPRITE \"" + (first + i) + "," + pictures.get(i).width() + "," + hex);
        }
        return lines;
    }

    private static void requireFit(List<Picture> pictures, int first) {
        Picture picture = pictures.getFirst();
        if (Math.max(picture.width(), picture.height()) > Sprites.LONGEST_SIDE) {
            throw new UsageError("a sprite is at most " + Sprites.LONGEST_SIDE + " pixels each way, and this one is "
                    + picture.width() + " by " + picture.height() + "\nnote: --cut cuts a picture into several");
        }
        if (first + pictures.size() > Sprites.COUNT) {
            throw new UsageError("the " + pictures.size() + " sprites do not fit from number " + first
                    + " on; Tuga has " + Sprites.COUNT);
        }
    }

    private static Stream<Picture.Pixel> pixelsOf(List<Picture> pictures) {
        return pictures.stream().flatMap(Picture::pixels);
    }

    /** With five bits in each channel, as the screen spreads them over eight. */
    private static int shown(int colour) {
        return (colour & SHOWN_BITS) | (colour >> 5 & 0x070707);
    }

    private static int entryOf(Picture.Pixel pixel, List<Integer> palette, int firstColour, Losses losses) {
        if (pixel.colour() == Picture.TRANSPARENT) {
            losses.report(
                    pixel.x(),
                    pixel.y(),
                    "Tuga's sprites cannot be transparent, so such pixels get colour 0, the background's");
            return 0;
        }
        int nearest = Colours.nearest(shown(pixel.colour()), palette);
        if (palette.get(nearest) != shown(pixel.colour())) {
            losses.report(
                    pixel.x(),
                    pixel.y(),
                    "the palette is full, so " + Colours.name(pixel.colour()) + " becomes "
                            + Colours.name(palette.get(nearest)));
        }
        return firstColour + nearest;
    }

    /** DEFPAL starts at entry 0, so the palette is rotated until the first colour is there, and back. */
    private static List<String> definePalette(List<Integer> palette, int firstColour) {
        if (palette.isEmpty()) {
            return List.of();
        }
        String define = palette.stream()
                .map(colour -> String.valueOf(Palette.rgb(colour >> 16, colour >> 8 & 0xff, colour & 0xff)))
                .collect(Collectors.joining(",", "DEFPAL {", ""));
        return firstColour == 0
                ? List.of(define)
                : List.of(
                        "PALSHIFT {0," + firstColour + ",256",
                        define,
                        "PALSHIFT {0," + (Palette.SIZE - firstColour) + ",256");
    }
}
