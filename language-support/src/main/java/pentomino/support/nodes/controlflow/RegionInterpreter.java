package pentomino.support.nodes.controlflow;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.BytecodeOSRNode;
import com.oracle.truffle.api.nodes.LoopNode;
import org.jspecify.annotations.Nullable;
import pentomino.support.nodes.fastpath.FastPath;
import pentomino.support.runtime.Machine;

/** The interpreter's loop over the instructions of a {@link RegionNode}. It learns their targets, and looks for compiled loops. */
final class RegionInterpreter {
    /** The turns after which a loop of a hot region is compiled. A turn that ran a compiled inner loop counts for more. */
    private static final int HOT = 1024;

    private static final int HEAT_OF_OUTER_TURN = 32;

    private final RegionNode region;
    private final int firstAddress;
    private final InstructionNode[] instructions;
    private final JumpTargets targets;
    private final @Nullable RegionFastPath fastPath;
    private int latestEntry = Transfer.NEXT;

    /** By the index of its start, how hot each loop is; null until the region as a whole is hot. */
    private int @Nullable [] heat;

    RegionInterpreter(
            RegionNode region,
            int firstAddress,
            InstructionNode[] instructions,
            JumpTargets targets,
            RegionFastPath.@Nullable Host host) {
        this.region = region;
        this.firstAddress = firstAddress;
        this.instructions = instructions;
        this.targets = targets;
        this.fastPath = host == null ? null : new RegionFastPath(host, firstAddress, instructions, targets);
    }

    void noteEntry(int address) {
        if (address != latestEntry) {
            latestEntry = address;
            targets.add(JumpTargets.ENTRY, address - firstAddress);
        }
    }

    void closeFastPath() {
        if (fastPath != null) {
            fastPath.close();
        }
    }

    /** Runs from an address in the region, and returns the {@link Transfer} that leaves it. */
    int run(VirtualFrame frame, Machine machine, int start) {
        int index = start - firstAddress;
        int backJumps = 0;
        int spareLines = FastPath.SHORT_LOOP;
        int transfer;
        warmUp();
        while (true) {
            InstructionNode instruction = instructions[index];
            if (instruction.startsFastPath && fastPath != null) {
                int result = fastPath.run(machine, index, spareLines);
                if (FastPath.lineOf(result) <= index) {
                    TruffleSafepoint.poll(region); // it may have jumped back
                }
                spareLines = Math.max(spareLines - FastPath.linesRun(result), -FastPath.MOST_LINES);
                index = FastPath.lineOf(result);
                instruction = instructions[index];
                transfer = FastPath.hasJumped(result) ? fastPath.jumpOf(index) : instruction.execute(frame, machine);
            } else {
                transfer = instruction.execute(frame, machine);
            }
            if (transfer == Transfer.NEXT) {
                index++;
                continue;
            }
            if (transfer != instruction.latestTarget) {
                if (!region.contains(transfer)) {
                    break;
                }
                instruction.latestTarget = transfer;
                targets.add(index, transfer - firstAddress);
            }
            if (transfer - firstAddress <= index) {
                TruffleSafepoint.poll(region);
                warmUp();
                if (++backJumps == RegionNode.BACK_JUMPS_PER_REPORT) {
                    reportTurns(backJumps);
                    backJumps = 0;
                }
                if (heat != null) {
                    transfer = tryCompiledLoops(frame, heat, transfer);
                    if (!region.contains(transfer)) {
                        break;
                    }
                }
            }
            index = transfer - firstAddress;
        }
        if (backJumps > 0) {
            LoopNode.reportLoopCount(region, backJumps);
        }
        return transfer;
    }

    private void warmUp() {
        if (fastPath != null) {
            fastPath.warmUp();
        }
    }

    private void reportTurns(int turns) {
        LoopNode.reportLoopCount(region, turns);
        if (BytecodeOSRNode.pollOSRBackEdge(region, turns) && heat == null) {
            heat = new int[instructions.length];
        }
    }

    /** Runs compiled loops from this address for as long as there are any, and returns where control is then. */
    private int tryCompiledLoops(VirtualFrame frame, int[] loops, int start) {
        int transfer = start;
        for (int gain = 1; region.contains(transfer); gain = HEAT_OF_OUTER_TURN) {
            int loop = transfer - firstAddress;
            loops[loop] = Math.min(loops[loop] + gain, HOT);
            if (loops[loop] < HOT || BytecodeOSRNode.tryOSR(region, loop, null, null, frame) == null) {
                break;
            }
            transfer = Activation.of(frame).exit;
        }
        return transfer;
    }
}
