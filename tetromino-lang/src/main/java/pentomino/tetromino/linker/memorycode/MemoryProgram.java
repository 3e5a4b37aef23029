package pentomino.tetromino.linker.memorycode;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import pentomino.support.errors.Problem;

/** A file of memory code with all that it uses. It never changes, and is shared by its uses. */
public final class MemoryProgram implements Component {
    /** A count of look-ups that stands for this many or more. */
    public static final long TOO_MANY = Long.MAX_VALUE;

    public record Step(Component component, int address, SourceSection at) {}

    private final String name;
    private final Source source;
    private final List<Step> steps;
    /** Those with look-ups: there may be billions of uses of nothing. */
    private final Step[] workingSteps;

    private final long lookupCount;
    private final long lowestByte;
    private final long highestByte;
    private final int depth;

    MemoryProgram(String name, Source source, List<Step> steps) {
        this.name = name;
        this.source = source;
        this.steps = List.copyOf(steps);
        this.workingSteps =
                steps.stream().filter(step -> step.component.lookupCount() > 0).toArray(Step[]::new);
        long count = 0;
        long lowest = Long.MAX_VALUE;
        long highest = Long.MIN_VALUE;
        for (Step step : workingSteps) {
            count += Math.min(step.component.lookupCount(), TOO_MANY - count);
            lowest = Math.min(lowest, step.address + step.component.lowestByte());
            highest = Math.max(highest, step.address + step.component.highestByte());
        }
        this.lookupCount = count;
        this.lowestByte = count == 0 ? 0 : lowest;
        this.highestByte = count == 0 ? -1 : highest;
        this.depth = 1
                + steps.stream().mapToInt(step -> step.component.depth()).max().orElse(0);
    }

    @Override
    public String name() {
        return name;
    }

    public Source source() {
        return source;
    }

    public List<Step> steps() {
        return steps;
    }

    @Override
    public long lookupCount() {
        return lookupCount;
    }

    @Override
    public long lowestByte() {
        return lowestByte;
    }

    @Override
    public long highestByte() {
        return highestByte;
    }

    @Override
    public int depth() {
        return depth;
    }

    /** Streams every function with its address, in order. The addresses must have been checked. */
    public void forEachLookup(ObjIntConsumer<MemoryFunction> action) {
        forEachLookup(0, action);
    }

    /** The error of the first look-up that does not lie within so many bytes. */
    public Optional<Problem> firstLookupOutside(int size) {
        return firstLookupOutside(0, size);
    }

    /** Sums on the way may wrap, since the last one is in range. */
    private void forEachLookup(int origin, ObjIntConsumer<MemoryFunction> action) {
        for (Step step : workingSteps) {
            if (step.component instanceof MemoryProgram program) {
                program.forEachLookup(origin + step.address, action);
            } else {
                action.accept((MemoryFunction) step.component, origin + step.address);
            }
        }
    }

    private Optional<Problem> firstLookupOutside(long origin, int size) {
        for (Step step : workingSteps) {
            long address = origin + step.address;
            long last = address + step.component.highestByte();
            if (address + step.component.lowestByte() >= 0 && last < size) {
                continue;
            }
            if (step.component instanceof MemoryProgram program) {
                return program.firstLookupOutside(address, size);
            }
            String where = address < 0
                    ? address + ", but the first is 0"
                    : last + ", but " + (size == 0 ? "there are none" : "the last is " + (size - 1));
            String note = origin == 0 ? "" : "\nnote: " + name + " is applied at " + origin + " here";
            return Optional.of(Problem.at(step.at, step.component.name() + " needs byte " + where + note));
        }
        return Optional.empty();
    }
}
