package pentomino.support.nodes.controlflow;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pentomino.support.PentoLanguage;
import pentomino.support.nodes.ProgramRootNode;
import pentomino.support.runtime.Machine;
import pentomino.support.runtime.MachineReference;

/**
 * The instructions of a program with GOTO, by address, cut into regions that are each a call target.
 *
 * <p>A region starts at each subroutine's label, so a profile names subroutines, and no compilation unit is large. Within
 * a region jumps compile to jumps. Any other jump returns its address to a loop that calls the region holding it.
 *
 * <p>The language keeps its own stack of return addresses, which programs may read, change or abandon. The Java stack only
 * mirrors its top for tools and for the compiler: see {@link SubroutineCallNode}.
 */
public final class JumpTable {
    /** Longer regions are cut, since compile time grows faster than size. */
    private static final int LONGEST_REGION = 100;

    private final MachineReference<?> machines;
    private final int base;
    private final Assumption seldomCompiled = Assumption.create("no region has been compiled many times");
    private final Assumption unwatched = Assumption.create("no tool watches an instruction");

    @CompilationFinal(dimensions = 1)
    private CallTarget[] regionByIndex = new CallTarget[0];

    /** The base is the address of the first instruction; the others follow without gaps */
    public JumpTable(MachineReference<?> machines, int base) {
        this.machines = machines;
        this.base = base;
    }

    /** Fills the table, once its instructions, which may refer to it, are built and have their source sections. With a host, its regions get fast paths. */
    public void define(
            PentoLanguage language,
            List<? extends InstructionNode> instructions,
            Outline outline,
            RegionFastPath.@Nullable Host host) {
        Map<Integer, String> names = outline.subroutines();
        int[] loopsBroken = outline.loopsBrokenByCut();
        CallTarget[] regions = new CallTarget[instructions.size()];
        String name = "";
        for (int start = 0; start < regions.length; ) {
            name = names.getOrDefault(start, name);
            int end = endOfRegion(start, instructions, names, loopsBroken);
            InstructionNode[] part = instructions.subList(start, end).toArray(InstructionNode[]::new);
            RootNode root = new ProgramRootNode(
                    language, name, sectionOf(part), new RegionNode(this, base + start, part, host));
            Arrays.fill(regions, start, end, root.getCallTarget());
            start = end;
        }
        regionByIndex = regions;
    }

    /**
     * While this holds, compiled code may leave a rare but recurring task to the interpreter. After many compilations of one
     * root, Truffle would take that for a deoptimisation cycle, and never compile the root again.
     */
    public Assumption seldomCompiled() {
        return seldomCompiled;
    }

    /** While this holds, a node may run other instructions than itself, which no tool would see. */
    public Assumption unwatched() {
        return unwatched;
    }

    public boolean contains(int address) {
        return address >= base && address - base < regionByIndex.length;
    }

    /** Runs from an address until control goes to one that is not in this table, and returns that. */
    @TruffleBoundary
    public int run(Machine machine, int start) {
        Activation activation = new Activation(machine, 0);
        int address = start;
        while (contains(address)) {
            activation.entry = address;
            regionAt(address).call(activation.arguments);
            address = Transfer.addressOf(activation.exit);
        }
        return address;
    }

    MachineReference<?> machines() {
        return machines;
    }

    CallTarget regionAt(int address) {
        return regionByIndex[address - base];
    }

    private static int endOfRegion(
            int start, List<? extends InstructionNode> instructions, Map<Integer, String> names, int[] loopsBroken) {
        Source source = sourceOf(instructions.get(start));
        int bestCut = start + LONGEST_REGION / 4;
        for (int end = start + 1; end <= start + LONGEST_REGION; end++) {
            if (end == instructions.size()
                    || names.containsKey(end)
                    || !sourceOf(instructions.get(end)).equals(source)) {
                return end;
            }
            if (end > bestCut && loopsBroken[end] <= loopsBroken[bestCut]) {
                bestCut = end;
            }
        }
        return bestCut;
    }

    private static SourceSection sectionOf(InstructionNode[] part) {
        IntSummaryStatistics span = Arrays.stream(part)
                .map(instruction -> Objects.requireNonNull(instruction.getSourceSection()))
                .flatMapToInt(section -> IntStream.of(section.getCharIndex(), section.getCharEndIndex()))
                .summaryStatistics();
        return sourceOf(part[0]).createSection(span.getMin(), span.getMax() - span.getMin());
    }

    private static Source sourceOf(InstructionNode instruction) {
        return Objects.requireNonNull(instruction.getSourceSection()).getSource();
    }
}
