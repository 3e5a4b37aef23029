package pentomino.tuga.optimizer;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import pentomino.tuga.nodes.expression.IntegerNode;
import pentomino.tuga.nodes.statement.StepNode;
import pentomino.tuga.runtime.memory.Registers;

/** The variables of a loop, which compiled code should keep in registers, and know for ints, from its start on. */
final class LoopVariables {
    @CompilationFinal(dimensions = 1)
    private final int[] variables;

    @CompilationFinal(dimensions = 1)
    private final boolean[] seenNonInt;

    LoopVariables(int[] variables) {
        this.variables = variables;
        this.seenNonInt = new boolean[variables.length];
    }

    /** Whether the steps can work on a {@link #copy}, which only integer nodes do. */
    @ExplodeLoop
    boolean mayBeCopied(StepNode[] steps) {
        boolean possible = variables.length > 0;
        for (boolean seen : seenNonInt) {
            possible &= !seen;
        }
        for (StepNode step : steps) {
            possible &= !step.hasValue() || step.integer() != null;
        }
        return possible;
    }

    /** The compiler makes no array of this, but keeps its elements in registers. */
    @ExplodeLoop
    long[] copy(Registers registers) {
        long[] words = new long[IntegerNode.COPY_LENGTH];
        for (int i = 0; i < variables.length; i++) {
            words[variables[i]] = checkedWord(registers, i);
        }
        return words;
    }

    @ExplodeLoop
    void copyBack(long[] words, Registers registers) {
        for (int variable : variables) {
            registers.setWord(variable, words[variable]);
        }
    }

    /** The next best thing: it changes nothing, but lets the compiler carry the values round the loop while it stores them. */
    @ExplodeLoop
    void storeIntoThemselves(Registers registers) {
        for (int i = 0; i < variables.length; i++) {
            registers.setWord(variables[i], checkedWord(registers, i));
        }
    }

    /** If it has always been an int, the compiler knows it for one afterwards. */
    private long checkedWord(Registers registers, int index) {
        long word = registers.word(variables[index]);
        if (!seenNonInt[index]) {
            if (Registers.isInt(word)) {
                return (int) word;
            }
            noteNonInt(index);
            CompilerDirectives.transferToInterpreterAndInvalidate();
        }
        return word;
    }

    /** A call, since after a deoptimisation the interpreter goes on from the latest side effect, and would not come here. */
    @TruffleBoundary
    private void noteNonInt(int index) {
        seenNonInt[index] = true;
    }
}
