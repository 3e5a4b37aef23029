package pentomino.ptml.runtime.video;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import pentomino.console.PixelFont;
import pentomino.ptml.runtime.values.Errors;

/** The glyphs, in pages of 256. A glyph is 64 bits, row by row, with the top left pixel highest. */
public final class Tileset {
    /** A glyph's width and height. */
    public static final int SIDE = 8;

    private static final int PAGE = 256;
    private static final int MOST_PAGES = 256;
    private static final long[] FONT = font();

    private final SnapshotArray.Counter snapshots;
    private final List<SnapshotArray<long[]>> pages = new ArrayList<>();

    Tileset(SnapshotArray.Counter snapshots) {
        this.snapshots = snapshots;
        addPages(1);
        System.arraycopy(FONT, 0, pages.getFirst().edit(0, FONT.length), 0, FONT.length);
    }

    public int size() {
        return pages.size() * PAGE;
    }

    public void addPages(int count) {
        if (count < 1 || count > MOST_PAGES - pages.size()) {
            throw Errors.of("Illegal charset size: add at least one page, up to " + MOST_PAGES + " in all");
        }
        for (int i = 0; i < count; i++) {
            pages.add(new SnapshotArray<>(snapshots, long[]::new, PAGE));
        }
    }

    public void set(int glyph, long pixels) {
        int position = check(glyph) % PAGE;
        pages.get(glyph / PAGE).edit(position, position + 1)[position] = pixels;
    }

    public void setRow(int glyph, int row, int pixels) {
        long old = get(glyph);
        if (row < 0 || row >= SIDE || pixels < 0 || pixels > 0xff) {
            throw Errors.of("Invalid char definition: a row is 0 to 7, and its byte 0 to 255");
        }
        int shift = (SIDE - 1 - row) * SIDE;
        set(glyph, (old & ~(0xffL << shift)) | (long) pixels << shift);
    }

    public String bits(int glyph) {
        String digits = Long.toBinaryString(get(glyph));
        return "0".repeat(Long.SIZE - digits.length()) + digits;
    }

    public void setBits(int glyph, String bits) {
        check(glyph);
        if (bits.isEmpty()) {
            return;
        }
        if (bits.length() < Long.SIZE || !bits.chars().limit(Long.SIZE).allMatch(c -> c == '0' || c == '1')) {
            throw Errors.of("Invalid char definition: a glyph is 64 characters, each 0 or 1");
        }
        set(glyph, new BigInteger(bits.substring(0, Long.SIZE), 2).longValue());
    }

    boolean has(int glyph) {
        return glyph >= 0 && glyph < size();
    }

    int check(int glyph) {
        if (!has(glyph)) {
            throw Errors.of("Invalid charset index", glyph);
        }
        return glyph;
    }

    long drawn(int glyph) {
        return pages.get(glyph / PAGE).drawnAt(glyph % PAGE)[glyph % PAGE];
    }

    private long get(int glyph) {
        return pages.get(check(glyph) / PAGE).live()[glyph % PAGE];
    }

    private static long[] font() {
        long[] glyphs = new long['~' + 1];
        for (char c = '!'; c <= '~'; c++) {
            for (int row = 0; row < SIDE; row++) {
                glyphs[c] = glyphs[c] << SIDE | PixelFont.row(c == '`' ? '©' : c, row);
            }
        }
        return glyphs;
    }
}
