package pentomino.ptml.runtime;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import pentomino.ptml.runtime.memory.ValueArray;
import pentomino.ptml.runtime.video.Cursor;
import pentomino.ptml.runtime.video.Tile;
import pentomino.ptml.runtime.video.TileBuffer;
import pentomino.support.interop.ComputedList;

/** A machine's state as plain maps and lists. */
final class PtmlStateDump {
    /** A larger array or buffer is not copied but read as it is written out, since its text may not fit in memory. */
    private static final int LARGEST_COPY = 1 << 16;

    private PtmlStateDump() {}

    static Map<String, Object> of(PtmlMachine machine) {
        Map<String, Object> state = new LinkedHashMap<>();
        state.put("variables", machine.memory().variables());
        state.put("consts", machine.memory().constants());
        state.put("arrays", mapValues(machine.memory().arrays(), PtmlStateDump::elements));
        state.put("cycles", machine.processor().cycles());
        state.put("title", machine.device().titleBytes());
        state.putAll(drawingState(machine));
        state.put("sound", machine.sound().state());
        state.put("buffers", mapValues(machine.video().buffers(), PtmlStateDump::buffer));
        return state;
    }

    /** The part that is small enough to read at each stop of a debugger. */
    static Map<String, Object> summaryOf(PtmlMachine machine) {
        Map<String, Object> state = drawingState(machine);
        state.put("properties", machine.cursor().tile().properties());
        state.put("transparent", machine.cursor().isTransparent());
        state.put("calls", machine.processor().depth());
        return state;
    }

    private static Map<String, Object> drawingState(PtmlMachine machine) {
        Cursor cursor = machine.cursor();
        Map<String, Object> position = new LinkedHashMap<>();
        position.put("x", cursor.x());
        position.put("y", cursor.y());
        position.put("layer", cursor.layer());
        Map<String, Object> state = new LinkedHashMap<>();
        state.put("cursor", position);
        state.put("selected", machine.video().selected().name());
        state.put("tile", cursor.tile().toString());
        state.put("colors", List.of(cursor.foreground(), cursor.background()));
        state.put("background", HexFormat.of().toHexDigits(machine.video().background(), 6));
        return state;
    }

    private static List<String> elements(ValueArray array) {
        List<String> view = new ComputedList<>(array.length(), array::text);
        return view.size() > LARGEST_COPY ? view : List.copyOf(view);
    }

    private static Map<String, Object> buffer(TileBuffer buffer) {
        TileBuffer.View view = buffer.view();
        int columns = buffer.columns();
        int rows = buffer.rows();
        int cells = columns * rows * buffer.layers();
        IntPredicate filled = cell -> !buffer.cell(cell).isEmpty();
        Map<String, Object> state = new LinkedHashMap<>();
        state.put("size", List.of(columns, rows, buffer.layers()));
        state.put("view", List.of(view.x(), view.y(), view.width(), view.height()));
        state.put("scroll", List.of(view.scrollX(), view.scrollY()));
        state.put("visible", view.visible());
        state.put("count", (int) IntStream.range(0, cells).filter(filled).count());
        state.put("tiles", entries(cells, filled, cell -> {
            Tile tile = buffer.cell(cell);
            return Map.entry(
                    cell / columns / rows + "," + cell % columns + "," + cell / columns % rows,
                    tile + (tile.isTransparent() ? " t" : ""));
        }));
        state.put(
                "text",
                entries(
                        cells / columns,
                        row -> filledWidth(buffer, row) > 0,
                        row -> Map.entry(row / rows + "," + row % rows, text(buffer, row))));
        return state;
    }

    /** Rows are counted through all layers. */
    private static int filledWidth(TileBuffer buffer, int row) {
        int width = buffer.columns();
        while (width > 0 && buffer.cell(row * buffer.columns() + width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    private static String text(TileBuffer buffer, int row) {
        char[] text = new char[filledWidth(buffer, row)];
        for (int x = 0; x < text.length; x++) {
            Tile tile = buffer.cell(row * buffer.columns() + x);
            int glyph = tile.isEmpty() ? ' ' : Tile.Part.GLYPH.of(tile.frame(0));
            text[x] = glyph >= ' ' && glyph <= '~' ? (char) glyph : '?';
        }
        return new String(text);
    }

    private static Map<String, String> entries(
            int count, IntPredicate wanted, IntFunction<Map.Entry<String, String>> entry) {
        int size = (int) IntStream.range(0, count).filter(wanted).count();
        Map<String, String> view = new AbstractMap<>() {
            @Override
            public Set<Entry<String, String>> entrySet() {
                return new AbstractSet<>() {
                    @Override
                    public Iterator<Entry<String, String>> iterator() {
                        return IntStream.range(0, count)
                                .filter(wanted)
                                .mapToObj(entry)
                                .iterator();
                    }

                    @Override
                    public int size() {
                        return size;
                    }
                };
            }
        };
        return size > LARGEST_COPY ? view : new LinkedHashMap<>(view);
    }

    private static <T> Map<String, Object> mapValues(Map<String, T> map, Function<T, Object> function) {
        Map<String, Object> mapped = new LinkedHashMap<>();
        map.forEach((name, value) -> mapped.put(name, function.apply(value)));
        return mapped;
    }
}
