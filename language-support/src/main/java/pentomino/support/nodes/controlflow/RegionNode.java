package pentomino.support.nodes.controlflow;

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
import pentomino.support.interop.PlainValues;
import pentomino.support.nodes.BodyNode;
import pentomino.support.runtime.Machine;
import pentomino.support.runtime.MachineReference;

/**
 * Runs a stretch of instructions until control leaves it. Its {@link Activation} says where to start, and is told the
 * {@link Transfer} that left.
 *
 * <p>Each instruction's jump targets, and the region's entries, are learnt as they are first taken. The compiler unrolls
 * the loop along them, so computed jumps compile like plain ones, and code that never ran is left out.
 *
 * <p>On-stack replacement compiles a loop from its start on, and returns at any jump to before that. So an inner loop's unit
 * is small, and each loop has one way in, which the compiler needs to keep values in registers. It also returns after a
 * deoptimisation, so that replacements never pile up on the stack.
 */
final class RegionNode extends BodyNode implements BytecodeOSRNode {
    private static final int ENTRY = JumpTargets.ENTRY;

    static final int BACK_JUMPS_PER_REPORT = 256;

    /** First-tier code cannot be replaced while it runs, so after this many reports it hands over to the interpreter, which can. */
    private static final int MOST_FIRST_TIER_REPORTS = 1 << 14;

    /** Truffle looks for deoptimisation cycles from the 15th on. */
    private static final int MANY_COMPILATIONS = 14;

    private final int firstAddress;
    private final int endAddress;
    private final JumpTable table;
    private final MachineReference<?> machines;
    private int compilations;

    @Children
    private final InstructionNode[] instructions;

    private final JumpTargets targets;
    private final RegionInterpreter interpreter;

    @CompilationFinal
    private @Nullable Object osrMetadata;

    /** In an object, since the unrolled loop merges only where all its locals are the same. */
    private static final class Counter {
        int backJumps;
        int reports;
    }

    /** Follows the last instruction, so that no loop need test for the end. */
    private static final class EndNode extends InstructionNode {
        private final int address;

        EndNode(int address) {
            this.address = address;
        }

        @Override
        public int execute(VirtualFrame frame, Machine machine) {
            return address;
        }
    }

    RegionNode(JumpTable table, int firstAddress, InstructionNode[] instructions, RegionFastPath.@Nullable Host host) {
        this.table = table;
        this.machines = table.machines();
        this.firstAddress = firstAddress;
        this.endAddress = firstAddress + instructions.length;
        this.instructions = Arrays.copyOf(instructions, instructions.length + 1);
        this.instructions[instructions.length] = new EndNode(endAddress);
        this.targets = new JumpTargets(this.instructions.length);
        this.interpreter = new RegionInterpreter(this, firstAddress, this.instructions, targets, host);
    }

    /** A tool is about to watch an instruction, so none may run another any more. */
    void noteWatching() {
        table.unwatched().invalidate();
        interpreter.closeFastPath();
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Machine machine = machines.get(frame);
        Activation activation = Activation.of(frame);
        int transfer = activation.entry;
        if (CompilerDirectives.inCompiledCode()) {
            transfer = dispatch(frame, machine, ENTRY);
        } else {
            interpreter.noteEntry(transfer);
        }
        activation.exit = CompilerDirectives.inInterpreter() && contains(transfer)
                ? interpreter.run(frame, machine, transfer)
                : transfer;
        return PlainValues.NOTHING;
    }

    @Override
    public Object executeOSR(VirtualFrame osrFrame, int index, Object interpreterState) {
        Activation.of(osrFrame).exit = dispatch(osrFrame, machines.get(osrFrame), index);
        return PlainValues.NOTHING;
    }

    /** The compiler's loop. After a deoptimisation it returns at the next jump back, or to an unknown target. */
    @ExplodeLoop(kind = ExplodeLoop.LoopExplosionKind.MERGE_EXPLODE)
    private int dispatch(VirtualFrame frame, Machine machine, int start) {
        Counter counter = new Counter();
        int index = start;
        int transfer;
        dispatch:
        while (true) {
            CompilerAsserts.partialEvaluationConstant(index);
            if (index == ENTRY) {
                transfer = Activation.of(frame).entry;
            } else if (instructions[index] instanceof BranchNode branch) {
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
            int[] known = targets.of(index);
            for (int i = 0; i < known.length; i++) {
                int target = known[i];
                if (transfer == firstAddress + target) {
                    if (target <= index) {
                        countCompiledTurn(counter);
                        if (target < start || CompilerDirectives.inInterpreter()) {
                            break dispatch;
                        }
                    }
                    index = target;
                    continue dispatch;
                }
            }
            if (contains(transfer)) {
                CompilerDirectives.transferToInterpreterAndInvalidate();
                targets.add(index, transfer - firstAddress);
            }
            break;
        }
        if (CompilerDirectives.hasNextTier() && counter.backJumps > 0) {
            LoopNode.reportLoopCount(this, counter.backJumps);
        }
        return transfer;
    }

    boolean contains(int transfer) {
        return transfer >= firstAddress && transfer < endAddress;
    }

    private void countCompiledTurn(Counter counter) {
        TruffleSafepoint.poll(this);
        if (CompilerDirectives.hasNextTier() && ++counter.backJumps >= BACK_JUMPS_PER_REPORT) {
            counter.backJumps = 0;
            LoopNode.reportLoopCount(this, BACK_JUMPS_PER_REPORT);
            if (table.seldomCompiled().isValid() && ++counter.reports == MOST_FIRST_TIER_REPORTS) {
                CompilerDirectives.transferToInterpreter();
            }
        }
    }

    @Override
    protected void noteCompilation() {
        if (++compilations >= MANY_COMPILATIONS) {
            table.seldomCompiled().invalidate();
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
        return new Object[] {parentFrame.getArguments()[0], Activation.of(parentFrame), parentFrame};
    }

    @Override
    public Frame restoreParentFrameFromArguments(Object[] arguments) {
        return (Frame) arguments[2];
    }
}
