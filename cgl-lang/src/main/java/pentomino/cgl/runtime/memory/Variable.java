package pentomino.cgl.runtime.memory;

import com.oracle.truffle.api.Assumption;

/**
 * A variable's place in every {@link CglVariables} of its program.
 *
 * @param alwaysSmall holds until the variable is given a value beyond 64 bits, in any of them
 */
public record Variable(int index, Assumption alwaysSmall) {
    public Variable(int index) {
        this(index, Assumption.create("the variable fits a long"));
    }
}
