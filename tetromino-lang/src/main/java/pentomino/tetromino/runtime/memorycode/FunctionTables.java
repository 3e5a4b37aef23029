package pentomino.tetromino.runtime.memorycode;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pentomino.tetromino.linker.memorycode.MemoryFunction;
import pentomino.tetromino.linker.memorycode.MemoryProgram;
import pentomino.tetromino.runtime.field.Grid;
import pentomino.tetromino.runtime.lookup.ByteFunction;
import pentomino.tetromino.runtime.lookup.Lookups;
import pentomino.tetromino.runtime.table.LutFile;

/** The tables of a program's functions. Each is made from its structure, and none is ever read from a file. */
public final class FunctionTables {

    private static final int LOOKUPS_PER_POLL = 1 << 10;

    private final List<MemoryFunction> functions;
    private final @Nullable ByteFunction[] tables;
    private int lookups;

    public FunctionTables(List<MemoryFunction> functions) {
        this.functions = functions;
        this.tables = new ByteFunction[functions.size()];
    }

    /** Makes those that are not yet made, so that a structure that has none fails before the first step. */
    public void makeAll() {
        functions.forEach(this::tableOf);
    }

    public ByteFunction tableOf(MemoryFunction function) {
        ByteFunction table = tables[function.number()];
        if (table == null) {
            table = new ByteFunction(LutFile.of(function.structure(), Grid.SAFEPOINT));
            tables[function.number()] = table;
        }
        return table;
    }

    public Lookups lookupsOf(MemoryProgram program) {
        return action -> program.forEachLookup((function, address) -> {
            if (++lookups % LOOKUPS_PER_POLL == 0) {
                Grid.SAFEPOINT.run();
            }
            action.accept(tableOf(function), address);
        });
    }
}
