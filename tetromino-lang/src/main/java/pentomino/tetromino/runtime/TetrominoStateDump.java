package pentomino.tetromino.runtime;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.parser.Box;
import pentomino.tetromino.parser.Syntax;
import pentomino.tetromino.runtime.field.Grid;
import pentomino.tetromino.runtime.field.Pile;

/** The keys of the state dump. */
public final class TetrominoStateDump {
    private static final int LARGEST_LISTED_FIELD = 20_000;

    private TetrominoStateDump() {}

    /** The state of a program that did not load. */
    public static Map<String, Object> empty() {
        return withField(counters(new Pile(() -> {}), 0, List.of(), "", List.of()), new Pile(() -> {}));
    }

    /** All but the field, which is small enough to read at every stop of a debugger. */
    static Map<String, Object> brief(Structure structure, Pile pile, String inputBits) {
        return counters(pile, structure.dropCount(), structure.inputs(), inputBits, structure.outputs());
    }

    static Map<String, Object> whole(Structure structure, Pile pile, String inputBits) {
        return withField(brief(structure, pile, inputBits), pile);
    }

    private static Map<String, Object> counters(
            Pile pile, long totalDrops, List<Syntax.Terminal> inputs, String inputBits, List<Syntax.Terminal> outputs) {
        String outputBits = pile.read(outputs);
        Map<String, Object> state = new LinkedHashMap<>();
        state.put("drops", pile.drops());
        state.put("total_drops", totalDrops);
        state.put("inputs", Bits.byName(inputs, inputBits));
        state.put("outputs", Bits.byName(outputs, outputBits));
        state.put("input_bits", inputBits);
        state.put("output_bits", outputBits);
        state.put("cells", pile.grid().cells());
        state.put("bounds", pile.grid().bounds().map(TetrominoStateDump::bounds).orElse(null));
        return state;
    }

    private static Map<String, Object> withField(Map<String, Object> state, Pile pile) {
        Box box = pile.grid().bounds().orElse(new Box(0, -1, 0, -1));
        state.put("field", box.area() > LARGEST_LISTED_FIELD ? null : rows(pile, box));
        return state;
    }

    private static Map<String, Object> bounds(Box box) {
        Map<String, Object> bounds = new LinkedHashMap<>();
        bounds.put("min_x", box.left());
        bounds.put("max_x", box.right());
        bounds.put("min_y", box.bottom());
        bounds.put("max_y", box.top());
        return bounds;
    }

    private static List<String> rows(Pile pile, Box box) {
        List<String> rows = new ArrayList<>();
        for (long y = box.top(); y >= box.bottom(); y--) {
            StringBuilder row = new StringBuilder();
            for (long x = box.left(); x <= box.right(); x++) {
                int slot = pile.grid().slot(x, y);
                row.append(slot == Grid.FREE ? '.' : pile.cell(slot).letter());
            }
            rows.add(row.toString());
        }
        return rows;
    }
}
