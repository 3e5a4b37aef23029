package pentomino.support.nodes.controlflow;

import org.jspecify.annotations.Nullable;
import pentomino.support.nodes.fastpath.FastPath;
import pentomino.support.nodes.fastpath.FastPathBuilder;
import pentomino.support.nodes.fastpath.IntArray;
import pentomino.support.nodes.fastpath.Line;
import pentomino.support.nodes.fastpath.WordFormat;
import pentomino.support.runtime.Machine;

/** A {@link FastPath} whose lines are the instructions of a region. It marks those at which the interpreter should take it. */
public final class RegionFastPath {
    private final Host host;
    private final int firstAddress;
    private final InstructionNode[] instructions;
    private final JumpTargets targets;

    /** By index, the address that each instruction may jump to. */
    private final int[] jumps;

    private volatile @Nullable FastPath path;
    private int runsToWait = FastPath.RUNS_BEFORE_BUILDING;
    private boolean isClosed;

    /** What a language supplies for its regions to have fast paths. */
    public abstract static class Host {
        protected abstract WordFormat format();

        protected abstract long[] words(Machine machine);

        protected abstract IntArray[] arrays(Machine machine);

        /** How many commands may run from this address on, with no frame ending. */
        protected abstract int commandsAllowed(Machine machine, int address);

        /** Counts the commands that led from one address to the other. */
        protected abstract void count(Machine machine, int from, int to, int commands);
    }

    RegionFastPath(Host host, int firstAddress, InstructionNode[] instructions, JumpTargets targets) {
        this.host = host;
        this.firstAddress = firstAddress;
        this.instructions = instructions;
        this.targets = targets;
        this.jumps = new int[instructions.length];
    }

    /** Counts a run of the region, or a turn of a loop in it. */
    void warmUp() {
        if (runsToWait > 0 && --runsToWait == 0) {
            build();
        }
    }

    /** Runs from the instruction with this index, and gives the result of {@link FastPath#run}. */
    int run(Machine machine, int index, int spareLines) {
        FastPath built = path;
        int from = firstAddress + index;
        int allowed = host.commandsAllowed(machine, from) - instructions.length;
        if (built == null || allowed < 0) {
            return index;
        }
        int result =
                built.run(machine, host.words(machine), host.arrays(machine), index, Math.min(allowed, spareLines));
        int line = FastPath.lineOf(result);
        host.count(
                machine,
                from,
                FastPath.hasJumped(result) ? jumps[line] : firstAddress + line,
                FastPath.linesRun(result));
        return result;
    }

    int jumpOf(int index) {
        return jumps[index];
    }

    /** Leaves all instructions to their nodes from now on. */
    synchronized void close() {
        isClosed = true;
        path = null;
    }

    private synchronized void build() {
        if (isClosed) {
            return;
        }
        FastPathBuilder builder = new FastPathBuilder(host.format());
        for (int i = 0; i < instructions.length; i++) {
            Line line = builder.startLine();
            int jump = instructions[i].describe(builder);
            jumps[i] = jump == Transfer.NEXT ? firstAddress + i + 1 : jump;
            if (jump >= firstAddress && jump < firstAddress + instructions.length - 1) {
                line.jumpTo(jump - firstAddress);
                targets.add(i, jump - firstAddress); // the region will not see it taken, and compiled code must know it
            } else if (jump != Transfer.NEXT) {
                builder.refuse();
            }
        }
        FastPath built = builder.build();
        path = built;
        for (int i = 0; i < instructions.length; i++) {
            instructions[i].startsFastPath = isWorthTaking(built, i);
        }
    }

    /** A single line would not repay the way in and out. */
    private boolean isWorthTaking(FastPath built, int index) {
        return built.covers(index) && built.covers(jumps[index] - firstAddress);
    }
}
