package pentomino.support.nodes.controlflow;

import com.oracle.truffle.api.Assumption;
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
import pentomino.support.runtime.Machine;
import pentomino.support.runtime.MachineReference;

/**
 * Runs a stretch of instructions until control leaves it. Its arguments are the machine, the address to start at and the
 * depth of calls; its result is a {@link Transfer}.
 *
 * <p>Each instruction's jump targets, and the region's entries, are learnt as they are first taken. The compiler unrolls
 * the loop along them, so computed jumps compile like plain ones, and code that never ran is left out.
 *
 * <p>On-stack replacement compiles a loop from its start on, and returns at any jump to before that. So an inner loop's unit
 * is small, and each loop has one way in, which the compiler needs to keep values in registers. It also returns after a
 * deoptimisation, so that replacements never pile up on the stack.
 */
final class RegionNode extends BodyNode implements BytecodeOSRNode {
    static final int ENTRY_ARGUMENT = 1;
    static final int DEPTH_ARGUMENT = 2;

    /** The index of an imagined instruction that jumps to the entry, which lets one loop serve all entries. */
    private static final int ENTRY = -1;

    private static final int BACK_JUMPS_PER_REPORT = 256;

    /** First-tier code cannot be replaced while it runs, so after this many reports it hands over to the interpreter, which can. */
    private static final int MOST_FIRST_TIER_REPORTS = 1 << 14;

    /** The turns after which a loop of a hot region is compiled. A turn that ran a compiled inner loop counts for more. */
    private static final int HOT = 1024;

    private static final int HEAT_OF_OUTER_TURN = 32;

    /** Truffle looks for deoptimisation cycles from the 15th on. */
    private static final int MANY_COMPILATIONS = 14;

    private static final int[] NONE = {};

    private final int firstAddress;
    private final MachineReference<?> machines;
    private final Assumption seldomCompiled;
    private int compilations;

    @Children
    private final InstructionNode[] instructions;

    /** By index + 1, the indexes that an instruction has jumped to. */
    @CompilationFinal(dimensions = 2)
    private final int[][] targets;

    @CompilationFinal
    private @Nullable Object osrMetadata;

    /** By the index of its start, how hot each loop is; null until the region as a whole is hot. */
    private int @Nullable [] heat;

    /** In an object, since the unrolled loop merges only where all its locals are the same. */
    private static final class Counter {
        int backJumps;
        int reports;
    }

    RegionNode(
            int firstAddress, InstructionNode[] instructions, MachineReference<?> machines, Assumption seldomCompiled) {
        this.machines = machines;
        this.seldomCompiled = seldomCompiled;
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
        Machine machine = machines.get(frame);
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
            if (index == ENTRY) {
                transfer = (int) frame.getArguments()[ENTRY_ARGUMENT];
            } else if (CompilerDirectives.inCompiledCode() && instructions[index] instanceof BranchNode branch) {
                if (!branch.isTaken(machine)) {
                    branch.pass(machine);
                    index++;
                    continue;
                }
                transfer = branch.take(frame, machine);
            } else {
                transfer = instructions[index].execute(frame, machine);
            }
            if (transfer == Transfer.NEXT) {
                index++;
                continue;
            }
            int[] known = targets[index + 1];
            for (int i = 0; i < known.length; i++) {
                int target = known[i];
                if (transfer == firstAddress + target) {
                    if (target <= index) {
                        countJumpBack(counter);
                        if (start != ENTRY && (target < start || CompilerDirectives.inInterpreter())) {
                            break dispatch;
                        }
                        if (CompilerDirectives.inInterpreter()) {
                            transfer = tryCompiledLoops(frame, target);
                            if (!contains(transfer)) {
                                break dispatch;
                            }
                            index = transfer - firstAddress;
                            continue dispatch;
                        }
                    }
                    index = target;
                    continue dispatch;
                }
            }
            if (!contains(transfer)) {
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

    private boolean contains(int transfer) {
        return transfer >= firstAddress && transfer < firstAddress + instructions.length;
    }

    private void countJumpBack(Counter counter) {
        TruffleSafepoint.poll(this);
        if (CompilerDirectives.hasNextTier() && ++counter.backJumps >= BACK_JUMPS_PER_REPORT) {
            counter.backJumps = 0;
            LoopNode.reportLoopCount(this, BACK_JUMPS_PER_REPORT);
            if (CompilerDirectives.inInterpreter()) {
                if (BytecodeOSRNode.pollOSRBackEdge(this, BACK_JUMPS_PER_REPORT) && heat == null) {
                    heat = new int[instructions.length];
                }
            } else if (seldomCompiled.isValid() && ++counter.reports == MOST_FIRST_TIER_REPORTS) {
                CompilerDirectives.transferToInterpreter();
            }
        }
    }

    /** Runs compiled loops from this start for as long as there are any, and returns where control is then. */
    private int tryCompiledLoops(VirtualFrame frame, int start) {
        int[] loops = heat;
        int transfer = firstAddress + start;
        for (int gain = 1; loops != null && contains(transfer); gain = HEAT_OF_OUTER_TURN) {
            int loop = transfer - firstAddress;
            loops[loop] = Math.min(loops[loop] + gain, HOT);
            Object result = loops[loop] == HOT ? BytecodeOSRNode.tryOSR(this, loop, null, null, frame) : null;
            if (result == null) {
                break;
            }
            transfer = (int) result;
        }
        return transfer;
    }

    private synchronized void learn(int index, int target) {
        int[] known = targets[index + 1];
        int[] grown = Arrays.copyOf(known, known.length + 1);
        grown[known.length] = target;
        targets[index + 1] = grown;
    }

    @Override
    protected void noteCompilation() {
        if (++compilations >= MANY_COMPILATIONS) {
            seldomCompiled.invalidate();
        }
    }

    @Override
    public @Nullable Object getOSRMetadata() {
        return osrMetadata;
    }

    @Override
    public void setOSRMetadata(Object metadata) {
        osrMetadata = metadata;
    }

    /** Regions have no locals to copy back, and the default would deoptimise at each return. */
    @Override
    public void restoreParentFrame(VirtualFrame osrFrame, VirtualFrame parentFrame) {}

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
