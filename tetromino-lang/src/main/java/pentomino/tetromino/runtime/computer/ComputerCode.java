package pentomino.tetromino.runtime.computer;

import com.oracle.truffle.api.CallTarget;
import java.util.List;
import pentomino.tetromino.check.assembly.Assembly;
import pentomino.tetromino.linker.memorycode.CyclePrograms;
import pentomino.tetromino.linker.memorycode.MemoryFunction;

/**
 * An assembled program with its nodes and its computer's memory code, which any number of machines may run.
 *
 * @param routines a call target for each of the listing's routines
 */
public record ComputerCode(
        Assembly program,
        Listing listing,
        List<CallTarget> routines,
        CyclePrograms cycles,
        List<MemoryFunction> functions) {}
