package pentomino.tetromino.runtime.computer;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The keys of the state dump. */
final class ComputerStateDump {
    private ComputerStateDump() {}

    /** All but the bytes, which is small enough to read at every stop of a debugger. */
    static Map<String, Object> brief(Computer computer, MemoryMap devices) {
        Map<String, Object> registers = new LinkedHashMap<>();
        for (Register register : Register.values()) {
            registers.put(register.label, (long) computer.get(register));
        }
        Map<String, Object> state = new LinkedHashMap<>();
        state.put("cycles", computer.cycles());
        state.put("registers", registers);
        state.put("well", well(devices));
        return state;
    }

    static Map<String, Object> whole(Computer computer, MemoryMap devices) {
        Map<String, Object> state = brief(computer, devices);
        state.put("memory", HexFormat.of().formatHex(computer.memory()));
        state.put("array", HexFormat.of().formatHex(computer.array()));
        return state;
    }

    private static List<String> well(MemoryMap devices) {
        List<String> rows = new ArrayList<>();
        for (int y = 0; y < MemoryMap.WELL_ROWS; y++) {
            StringBuilder row = new StringBuilder();
            for (int x = 0; x < MemoryMap.WELL_COLUMNS; x++) {
                row.append(devices.cell(x, y));
            }
            rows.add(row.toString());
        }
        return rows;
    }
}
