package pentomino.support.flow;

import com.oracle.truffle.api.CompilerAsserts;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.BytecodeOSRNode;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.LoopNode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pentomino.support.nodes.BodyNode;

/**
 * Runs a stretch of instructions until control leaves it. Its arguments are the machine, the address to start at and the
 * depth of calls; its result is a {@link Transfer}.
 *
 * <p>Each instruction's jump targets, and the region's entries, are learnt as they are first taken. The compiler unrolls
 * the loop along them, so computed jumps compile like plain ones, and code that never ran is left out.
 */
final class RegionNode extends BodyNode implements BytecodeOSRNode {
    static final int ENTRY_ARGUMENT = 1;
    static final int DEPTH_ARGUMENT = 2;

    /** The index of an imagined instruction that jumps to the entry, which lets one loop serve all entries. */
    private static final int ENTRY = -1;

    private static final int BACK_JUMPS_PER_REPORT = 256;
    private static final int[] NONE = {};

    private final int firstAddress;

    @Children
    private final InstructionNode[] instructions;

    /** By index + 1, the indexes that an instruction has jumped to. */
    @CompilationFinal(dimensions = 2)
    private final int[][] targets;

    @CompilationFinal
    private @Nullable Object osrMetadata;

    /** In an object, since the unrolled loop merges only where all its locals are the same. */
    private static final class Counter {
        int backJumps;
    }

    RegionNode(int firstAddress, InstructionNode[] instructions) {
        this.firstAddress = firstAddress;
        this.instructions = instructions;
        this.targets = new int[instructions.length + 1][];
        Arrays.fill(targets, NONE);
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return dispatch(frame, ENTRY);
    }

    @Override
    public Object executeOSR(VirtualFrame osrFrame, int index, Object interpreterState) {
        return dispatch(osrFrame, index);
    }

    @ExplodeLoop(kind = ExplodeLoop.LoopExplosionKind.MERGE_EXPLODE)
    private Object dispatch(VirtualFrame frame, int start) {
        Counter counter = new Counter();
        int index = start;
        int transfer;
        dispatch:
        while (true) {
            CompilerAsserts.partialEvaluationConstant(index);
            if (index == instructions.length) {
                transfer = firstAddress + index;
                break;
            }
            transfer = index == ENTRY ? (int) frame.getArguments()[ENTRY_ARGUMENT] : instructions[index].execute(frame);
            if (index != ENTRY && transfer == Transfer.NEXT) {
                index++;
                continue;
            }
            int[] known = targets[index + 1];
            for (int i = 0; i < known.length; i++) {
                int target = known[i];
                if (transfer == firstAddress + target) {
                    if (target <= index) {
                        Object result = jumpBack(frame, target, counter);
                        if (result != null) {
                            return result;
                        }
                    }
                    index = target;
                    continue dispatch;
                }
            }
            if (transfer < firstAddress || transfer >= firstAddress + instructions.length) {
                break;
            }
            CompilerDirectives.transferToInterpreterAndInvalidate();
            learn(index, transfer - firstAddress);
            index = transfer - firstAddress;
        }
        if (CompilerDirectives.hasNextTier() && counter.backJumps > 0) {
            LoopNode.reportLoopCount(this, counter.backJumps);
        }
        return transfer;
    }

    /** Returns the whole call's result if compiled code took over from here, and otherwise null. */
    private @Nullable Object jumpBack(VirtualFrame frame, int target, Counter counter) {
        TruffleSafepoint.poll(this);
        if (CompilerDirectives.hasNextTier() && ++counter.backJumps >= BACK_JUMPS_PER_REPORT) {
            counter.backJumps = 0;
            LoopNode.reportLoopCount(this, BACK_JUMPS_PER_REPORT);
            if (CompilerDirectives.inInterpreter()) {
                return BytecodeOSRNode.pollOSRBackEdge(this, BACK_JUMPS_PER_REPORT)
                        ? BytecodeOSRNode.tryOSR(this, target, null, null, frame)
                        : null;
            }
        }
        return null;
    }

    private synchronized void learn(int index, int target) {
        int[] known = targets[index + 1];
        int[] grown = Arrays.copyOf(known, known.length + 1);
        grown[known.length] = target;
        targets[index + 1] = grown;
    }

    @Override
    public @Nullable Object getOSRMetadata() {
        return osrMetadata;
    }

    @Override
    public void setOSRMetadata(Object metadata) {
        osrMetadata = metadata;
    }

    /** Keeps the arguments where instructions expect them, and the parent frame after them. */
    @Override
    public Object[] storeParentFrameInArguments(VirtualFrame parentFrame) {
        Object[] arguments = parentFrame.getArguments();
        return new Object[] {arguments[0], arguments[ENTRY_ARGUMENT], arguments[DEPTH_ARGUMENT], parentFrame};
    }

    @Override
    public Frame restoreParentFrameFromArguments(Object[] arguments) {
        return (Frame) arguments[arguments.length - 1];
    }
}
