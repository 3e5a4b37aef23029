package pentomino.ptml.nodes;

import pentomino.ptml.runtime.PtmlMachine;
import pentomino.ptml.runtime.values.TaggedValue;
import pentomino.support.nodes.controlflow.RegionFastPath;
import pentomino.support.nodes.fastpath.IntArray;
import pentomino.support.nodes.fastpath.WordFormat;
import pentomino.support.runtime.Machine;

/** Gives the fast paths a machine's variables, and counts their commands. */
final class FastPathHost extends RegionFastPath.Host {
    private static final WordFormat FORMAT = new WordFormat(
            0, WordFormat.NO_SLOT, TaggedValue.UNSET | TaggedValue.TEXT, TaggedValue.of(-1), TaggedValue.CONSTANT);

    @Override
    protected WordFormat format() {
        return FORMAT;
    }

    @Override
    protected long[] words(Machine machine) {
        return ((PtmlMachine) machine).memory().words();
    }

    @Override
    protected IntArray[] arrays(Machine machine) {
        return ((PtmlMachine) machine).memory().arraysBySlot();
    }

    @Override
    protected int commandsAllowed(Machine machine, int address) {
        return ((PtmlMachine) machine).processor().commandsLeft(address) - 1;
    }

    @Override
    protected void count(Machine machine, int from, int to, int commands) {
        ((PtmlMachine) machine).processor().jump(from + commands, to);
    }
}
