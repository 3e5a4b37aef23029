package pentomino.tuga.optimizer;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.jspecify.annotations.Nullable;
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

    /**
     * The compiler makes no array of this, but keeps its elements in registers. It is null if a variable is no int. As ints they
     * would be taken for induction variables, and have their checks hoisted as if only the budget could end the loop.
     */
    @ExplodeLoop(kind = ExplodeLoop.LoopExplosionKind.FULL_UNROLL_UNTIL_RETURN)
    long @Nullable [] copy(Registers registers) {
        long[] copy = new long[Registers.ANS];
        for (int i = 0; i < variables.length; i++) {
            long word = checkedWord(registers, i);
            if (!Registers.isInt(word)) {
                return null;
            }
            copy[variables[i]] = word;
        }
        return copy;
    }

    @ExplodeLoop
    void copyBack(long[] copy, Registers registers) {
        for (int variable : variables) {
            registers.setWord(variable, copy[variable]);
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
