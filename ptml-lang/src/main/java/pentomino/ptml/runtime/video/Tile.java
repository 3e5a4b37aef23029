package pentomino.ptml.runtime.video;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pentomino.ptml.runtime.values.MemoryBudget;

/**
 * A list of frames and a map of properties, with the flag that it has in a cell. It never changes, so cells share it
 * where the language says copy. A frame is a glyph and two colours in one int.
 */
public final class Tile {
    static final Tile EMPTY = new Tile(new int[1], 0, Map.of(), false);

    /** The bytes that a tile of one frame takes. */
    static final int BYTES = 64;

    static final int PROPERTY_BYTES = 48;

    /** One of the three numbers of a frame. */
    public enum Part {
        GLYPH(16, 0xffff),
        FOREGROUND(8, 0xff),
        BACKGROUND(0, 0xff);

        private final int shift;
        private final int mask;

        Part(int shift, int mask) {
            this.shift = shift;
            this.mask = mask;
        }

        public int of(int frame) {
            return frame >>> shift & mask;
        }

        int replace(int frame, int value) {
            return (frame & ~(mask << shift)) | value << shift;
        }
    }

    /** How many slots are taken, then the frames. A longer tile may share it, so that appending need not copy. */
    private final int[] slots;

    private final int count;
    private final Map<String, String> properties;
    private final boolean transparent;

    private @Nullable Object lastVisit;

    private Tile(int[] slots, int count, Map<String, String> properties, boolean transparent) {
        this.slots = slots;
        this.count = count;
        this.properties = properties;
        this.transparent = transparent;
    }

    public static int frameOf(int glyph, int foreground, int background) {
        return glyph << Part.GLYPH.shift | foreground << Part.FOREGROUND.shift | background;
    }

    public static Tile of(int frame, boolean transparent) {
        return new Tile(new int[] {1, frame}, 1, Map.of(), transparent);
    }

    public boolean isEmpty() {
        return count == 0;
    }

    int frameCount() {
        return count;
    }

    public int frame(int index) {
        return slots[index + 1];
    }

    Map<String, String> properties() {
        return properties;
    }

    public boolean isTransparent() {
        return transparent;
    }

    public Tile plus(int frame) {
        boolean roomLeft = slots[0] == count && count + 1 < slots.length;
        int[] grown = roomLeft ? slots : Arrays.copyOf(slots, 2 * count + 2);
        grown[0] = count + 1;
        grown[count + 1] = frame;
        return new Tile(grown, count + 1, properties, transparent);
    }

    /** What {@link #plus} would allocate. */
    long sizeOfAppending() {
        return slots[0] == count && count + 1 < slots.length ? BYTES : BYTES + 2L * Integer.BYTES * count;
    }

    Tile withFrame(int index, int frame) {
        int[] changed = Arrays.copyOf(slots, count + 1);
        changed[index + 1] = frame;
        return new Tile(changed, count, properties, transparent);
    }

    Tile withProperties(Map<String, String> replacement) {
        return new Tile(slots, count, replacement, transparent);
    }

    Tile withFlag(boolean flag) {
        return flag == transparent || this == EMPTY ? this : new Tile(slots, count, properties, flag);
    }

    /** The bytes in use, or 0 if this visit has met the tile before. */
    long sizeInBytes(Object visit) {
        if (this == EMPTY || visit.equals(lastVisit)) {
            return 0;
        }
        lastVisit = visit;
        long bytes = BYTES + (long) Integer.BYTES * slots.length;
        for (Map.Entry<String, String> property : properties.entrySet()) {
            bytes += sizeOfProperty(property.getKey(), property.getValue());
        }
        return bytes;
    }

    static long sizeOfProperty(String name, String value) {
        return PROPERTY_BYTES + MemoryBudget.sizeOf(name) + MemoryBudget.sizeOf(value);
    }

    /** The frames, as TILE.PARSE reads them. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            for (Part part : Part.values()) {
                text.append(part != Part.GLYPH ? "," : i > 0 ? ";" : "").append(part.of(frame(i)));
            }
        }
        return text.toString();
    }
}
