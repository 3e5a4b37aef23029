package pentomino.ptml.runtime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import pentomino.ptml.parser.Bytes;
import pentomino.ptml.parser.Numbers;

/** The tile that the TILE commands edit and PUT writes, and the store of named tiles. */
public final class WorkingTile {
    private static final int MOST_FRAMES = 1 << 20;

    private final Video video;
    private final Allowance allowance;
    private final Map<String, Tile> stored = new HashMap<>();

    private Tile tile = Tile.EMPTY;

    /** True while no other tile has the same map of properties, which may then change in place. */
    private boolean ownsProperties;

    WorkingTile(Video video, Allowance allowance) {
        this.video = video;
        this.allowance = allowance;
    }

    public void clear() {
        set(Tile.EMPTY);
    }

    public void renew(int glyph, int foreground, int background) {
        int frame = video.checkedFrame(glyph, foreground, background);
        allowance.take(Tile.WEIGHT);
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
                throw Faults.of("Invalid tile definition", parts[0] + "," + parts[1] + "," + parts[2]);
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
            throw Faults.notFound("Tile definition", name, stored.keySet());
        }
        set(found);
    }

    public String property(String name) {
        return tile.properties().getOrDefault(name, "");
    }

    public void setProperty(String name, String value) {
        allowance.take(Tile.weightOfProperty(name, value));
        if (!ownsProperties) {
            allowance.take(Tile.WEIGHT
                    + (long) Tile.PROPERTY_WEIGHT * tile.properties().size());
            tile = tile.withProperties(new HashMap<>(tile.properties()));
            ownsProperties = true;
        }
        tile.properties().put(name, value);
    }

    @Override
    public String toString() {
        return tile.toString();
    }

    boolean isEmpty() {
        return tile.isEmpty();
    }

    Map<String, String> properties() {
        return new TreeMap<>(tile.properties());
    }

    /** The stored tiles, in the order of their names. */
    Map<String, Tile> stored() {
        return new TreeMap<>(stored);
    }

    void set(Tile replacement) {
        tile = replacement;
        ownsProperties = false;
    }

    /** The tile as it is now, with that flag, for others to keep. */
    Tile share(boolean transparent) {
        if (transparent != tile.isTransparent()) {
            allowance.take(Tile.WEIGHT);
        }
        set(tile.withFlag(transparent));
        return tile;
    }

    /** Any tile with one more frame, within the limits. */
    Tile append(Tile base, int frame) {
        checkCount(base.frameCount());
        allowance.take(base.weightOfAppending());
        return base.plus(frame);
    }

    long weigh(Object weighing) {
        return tile.weigh(weighing)
                + stored.values().stream()
                        .mapToLong(kept -> kept.weigh(weighing))
                        .sum();
    }

    private static void checkCount(int frames) {
        if (frames == MOST_FRAMES) {
            throw Faults.outOfMemory("a tile has at most " + MOST_FRAMES + " frames");
        }
    }

    private static int[] numbersOf(String frame) {
        IntStream.Builder builder = IntStream.builder();
        Bytes.split(frame, ',', part -> builder.add(Numbers.ofValue(Bytes.trim(part))));
        int[] numbers = builder.build().limit(Tile.Part.values().length + 1L).toArray();
        if (numbers.length != Tile.Part.values().length) {
            throw Faults.of("Malformed tile definition: each frame is glyph,foreground,background");
        }
        return numbers;
    }

    private int frame(int index) {
        if (index < 0 || index >= tile.frameCount()) {
            throw Faults.of("Tile frame index out of bounds", index);
        }
        return tile.frame(index);
    }

    private void replace(int index, int frame) {
        allowance.take(Tile.WEIGHT + (long) Integer.BYTES * tile.frameCount());
        tile = tile.withFrame(index, frame);
    }
}
