package pentomino.ptml.runtime;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import pentomino.ptml.runtime.memory.Memory;
import pentomino.ptml.runtime.values.MemoryBudget;
import pentomino.ptml.runtime.video.Cursor;
import pentomino.ptml.runtime.video.Video;
import pentomino.ptml.runtime.video.WorkingTile;

/** The text that DBG.DUMP saves. */
public final class DebugDump {
    public static final String FILE = "PTM.dbg";

    private final StringBuilder text = new StringBuilder();

    private DebugDump() {}

    public static String of(PtmlMachine machine) {
        DebugDump dump = new DebugDump();
        dump.variables(machine.memory());
        dump.arrays(machine.memory());
        dump.tiles(machine.cursor().tile());
        dump.buffers(machine.video(), machine.cursor());
        int[] returns = machine.processor()
                .returns()
                .filter(address -> address != PtmlMachine.OUTSIDE)
                .toArray();
        dump.heading("Callstack", returns.length == 0);
        Arrays.stream(returns).mapToObj(Integer::toString).forEach(dump::entry);
        return dump.text.toString();
    }

    private void variables(Memory memory) {
        Map<String, String> variables = memory.variables();
        heading("Variables", variables.isEmpty());
        memory.constants().forEach(variables::remove);
        variables.forEach((name, value) -> entry(name + " = " + value));
    }

    private void arrays(Memory memory) {
        heading("Arrays", memory.arrays().isEmpty());
        memory.arrays().forEach((name, array) -> {
            entry(name + " (length=" + array.length() + ")");
            for (int i = 0; i < array.length(); i++) {
                entry("\t[" + i + "] = " + array.text(i));
            }
        });
    }

    private void tiles(WorkingTile working) {
        heading("Tile collection", working.stored().isEmpty());
        working.stored().forEach((name, tile) -> entry(name + " = " + tile));
        heading("Current tile", working.isEmpty());
        if (!working.isEmpty()) {
            entry(working.toString());
        }
    }

    private void buffers(Video video, Cursor cursor) {
        heading("Tile buffers", false);
        entry("Cursor: Layer=" + cursor.layer() + " X=" + cursor.x() + " Y=" + cursor.y());
        new TreeMap<>(video.buffers())
                .forEach((name, buffer) -> entry(
                        name + " (w=" + buffer.columns() + " h=" + buffer.rows() + " layers=" + buffer.layers() + ")"));
    }

    private void heading(String heading, boolean empty) {
        text.append(text.isEmpty() ? "" : "\n").append(heading).append('\n');
        if (empty) {
            entry("(empty)");
        }
    }

    private void entry(String entry) {
        MemoryBudget.checkLength((long) text.length() + entry.length());
        text.append('\t').append(entry).append('\n');
    }
}
