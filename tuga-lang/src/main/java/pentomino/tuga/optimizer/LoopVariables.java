package pentomino.tuga.optimizer;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import pentomino.tuga.runtime.memory.Registers;

/**
 * The variables of a loop. The compiler carries a value round a loop in a register, and knows it for an int, only if it
 * knows so on entry. So each is stored into itself first; that changes nothing, and tells the compiler.
 */
final class LoopVariables {
    @CompilationFinal(dimensions = 1)
    private final int[] variables;

    @CompilationFinal(dimensions = 1)
    private final boolean[] seenNonInt;

    LoopVariables(int[] variables) {
        this.variables = variables;
        this.seenNonInt = new boolean[variables.length];
    }

    @ExplodeLoop
    void storeIntoThemselves(Registers registers) {
        for (int i = 0; i < variables.length; i++) {
            long word = registers.word(variables[i]);
            if (seenNonInt[i]) {
                registers.setWord(variables[i], word);
            } else if (Registers.isInt(word)) {
                registers.writeInt(variables[i], (int) word);
            } else {
                CompilerDirectives.transferToInterpreterAndInvalidate();
                seenNonInt[i] = true;
            }
        }
    }
}
