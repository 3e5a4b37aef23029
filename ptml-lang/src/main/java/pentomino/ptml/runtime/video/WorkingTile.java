package pentomino.ptml.runtime.video;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import pentomino.ptml.parser.Bytes;
import pentomino.ptml.parser.Numbers;
import pentomino.ptml.runtime.values.Errors;
import pentomino.ptml.runtime.values.MemoryBudget;

/** The tile that the TILE commands edit and PUT writes, and the store of named tiles. */
public final class WorkingTile {
    private static final int MOST_FRAMES = 1 << 20;

    private final Video video;
    private final MemoryBudget memoryBudget;
    private final Map<String, Tile> stored = new HashMap<>();

    private Tile tile = Tile.EMPTY;

    /** True while no other tile has the same map of properties, which may then change in place. */
    private boolean ownsProperties;

    WorkingTile(Video video, MemoryBudget memoryBudget) {
        this.video = video;
        this.memoryBudget = memoryBudget;
    }

    public void clear() {
        set(Tile.EMPTY);
    }

    public void renew(int glyph, int foreground, int background) {
        int frame = video.checkedFrame(glyph, foreground, background);
        memoryBudget.take(Tile.BYTES);
        set(Tile.of(frame, tile.isTransparent()));
    }

    public void add(int glyph, int foreground, int background) {
        tile = append(tile, video.checkedFrame(glyph, foreground, background));
    }

    public int get(int index, Tile.Part part) {
        return part.of(frame(index));
    }

    public void change(int index, Tile.Part part, int value) {
        int frame = frame(index);
        replace(
                index,
                part.replace(frame, part == Tile.Part.GLYPH ? video.tileset().check(value) : Palette.check(value)));
    }

    public void recolour(int index, int foreground, int background) {
        replace(index, video.checkedFrame(get(index, Tile.Part.GLYPH), foreground, background));
    }

    public void parse(String definition) {
        if (definition.isEmpty()) {
            return;
        }
        List<int[]> frames = new ArrayList<>();
        Bytes.split(definition, ';', frame -> {
            checkCount(frames.size());
            frames.add(numbersOf(Bytes.trim(frame)));
        });
        Tile parsed = Tile.EMPTY;
        for (int[] parts : frames) {
            if (!video.tileset().has(parts[0]) || !Palette.has(parts[1]) || !Palette.has(parts[2])) {
                throw Errors.of("Invalid tile definition", parts[0] + "," + parts[1] + "," + parts[2]);
            }
            parsed = append(parsed, Tile.frameOf(parts[0], parts[1], parts[2]));
        }
        set(parsed);
    }

    public void store(String name) {
        stored.put(name, share(tile.isTransparent()));
    }

    public void load(String name) {
        Tile found = stored.get(name);
        if (found == null) {
            throw Errors.notFound("Tile definition", name, stored.keySet());
        }
        set(found);
    }

    public String property(String name) {
        return tile.properties().getOrDefault(name, "");
    }

    public void setProperty(String name, String value) {
        memoryBudget.take(Tile.sizeOfProperty(name, value));
        if (!ownsProperties) {
            memoryBudget.take(
                    Tile.BYTES + (long) Tile.PROPERTY_BYTES * tile.properties().size());
            tile = tile.withProperties(new HashMap<>(tile.properties()));
            ownsProperties = true;
        }
        tile.properties().put(name, value);
    }

    @Override
    public String toString() {
        return tile.toString();
    }

    public boolean isEmpty() {
        return tile.isEmpty();
    }

    public Map<String, String> properties() {
        return new TreeMap<>(tile.properties());
    }

    /** The stored tiles, in the order of their names. */
    public Map<String, Tile> stored() {
        return new TreeMap<>(stored);
    }

    void set(Tile replacement) {
        tile = replacement;
        ownsProperties = false;
    }

    /** The tile as it is now, with that flag, for others to keep. */
    Tile share(boolean transparent) {
        if (transparent != tile.isTransparent()) {
            memoryBudget.take(Tile.BYTES);
        }
        set(tile.withFlag(transparent));
        return tile;
    }

    /** Any tile with one more frame, within the limits. */
    Tile append(Tile base, int frame) {
        checkCount(base.frameCount());
        memoryBudget.take(base.sizeOfAppending());
        return base.plus(frame);
    }

    public long sizeInBytes(Object visit) {
        return tile.sizeInBytes(visit)
                + stored.values().stream()
                        .mapToLong(kept -> kept.sizeInBytes(visit))
                        .sum();
    }

    private static void checkCount(int frames) {
        if (frames == MOST_FRAMES) {
            throw Errors.outOfMemory("a tile has at most " + MOST_FRAMES + " frames");
        }
    }

    private static int[] numbersOf(String frame) {
        IntStream.Builder builder = IntStream.builder();
        Bytes.split(frame, ',', part -> builder.add(Numbers.ofValue(Bytes.trim(part))));
        int[] numbers = builder.build().limit(Tile.Part.values().length + 1L).toArray();
        if (numbers.length != Tile.Part.values().length) {
            throw Errors.of("Malformed tile definition: each frame is glyph,foreground,background");
        }
        return numbers;
    }

    private int frame(int index) {
        if (index < 0 || index >= tile.frameCount()) {
            throw Errors.of("Tile frame index out of bounds", index);
        }
        return tile.frame(index);
    }

    private void replace(int index, int frame) {
        memoryBudget.take(Tile.BYTES + (long) Integer.BYTES * tile.frameCount());
        tile = tile.withFrame(index, frame);
    }
}
