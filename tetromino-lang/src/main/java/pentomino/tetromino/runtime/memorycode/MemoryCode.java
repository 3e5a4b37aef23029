package pentomino.tetromino.runtime.memorycode;

import com.oracle.truffle.api.CallTarget;
import java.util.List;
import pentomino.tetromino.linker.memorycode.MemoryFunction;
import pentomino.tetromino.linker.memorycode.MemoryProgram;

/** Linked memory code with its nodes, which any number of machines may run. */
public record MemoryCode(MemoryProgram program, List<MemoryFunction> functions, CallTarget root) {}
