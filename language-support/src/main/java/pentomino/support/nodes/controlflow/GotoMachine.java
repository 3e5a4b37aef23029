package pentomino.support.nodes.controlflow;

import com.oracle.truffle.api.source.Source;
import pentomino.support.runtime.LanguageContext;
import pentomino.support.runtime.Machine;

/** A machine that a {@link JumpTable} runs. Its regions take and give their numbers in these fields, so that a call boxes nothing. */
public abstract class GotoMachine extends Machine {
    /** The arguments of every call of a region. */
    final Object[] arguments = {this};

    /** The address at which the innermost region was entered. */
    int entry;

    /** The {@link Transfer} with which a region has just been left. */
    int exit;

    /** How many subroutine calls are on the Java stack. */
    int callDepth;

    protected GotoMachine(LanguageContext context, Source source) {
        super(context, source);
    }
}
