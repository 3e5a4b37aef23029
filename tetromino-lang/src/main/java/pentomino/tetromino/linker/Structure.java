package pentomino.tetromino.linker;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import pentomino.support.errors.ProgramError;
import pentomino.tetromino.parser.Syntax;
import pentomino.tetromino.parser.Syntax.Terminal;

/** A file with all that it uses. It never changes, and is shared by its uses, so it is small however many drops it stands for. */
public final class Structure {
    private final String name;
    private final Source source;
    private final List<Terminal> inputs;
    private final List<Terminal> outputs;
    private final List<Step> steps;
    private final long dropCount;
    private final DropBounds reach;
    private final int depth;

    Structure(String name, Syntax syntax, List<Step> steps) {
        this.name = name;
        this.source = syntax.source();
        this.inputs = syntax.inputs();
        this.outputs = syntax.outputs();
        this.steps = List.copyOf(steps);
        long count = 0;
        DropBounds all = DropBounds.NONE;
        int deepest = 0;
        for (Step step : steps) {
            count += step.dropCount();
            if (count < 0) {
                throw ProgramError.syntax(step.at(), name + " stands for more than " + Long.MAX_VALUE + " drops");
            }
            all = all.union(step.reach());
            if (step instanceof Step.Nested nested) {
                deepest = Math.max(deepest, nested.structure().depth + 1);
            }
        }
        this.dropCount = count;
        this.reach = all;
        this.depth = deepest;
    }

    public String name() {
        return name;
    }

    public Source source() {
        return source;
    }

    /** In the language's order: by leftmost column. */
    public List<Terminal> inputs() {
        return inputs;
    }

    public List<Terminal> outputs() {
        return outputs;
    }

    /** Whether it has 8, 16 or 24 inputs and as many outputs, as a {@code .lut} file and memory code need. */
    public boolean isByteFunction() {
        return List.of(8, 16, 24).contains(inputs.size()) && outputs.size() == inputs.size();
    }

    public List<Step> steps() {
        return steps;
    }

    public long dropCount() {
        return dropCount;
    }

    /** An error about the structure as a whole, which is reported at its first character. */
    public ProgramError unsuitable(String message) {
        return ProgramError.at(source.createSection(0, 0), message);
    }

    /** Streams every drop, in order. */
    public void play(DropSink sink) {
        play(sink, 0, 0);
    }

    /** Where the first drop is written whose reach has a property that any reach containing it has too. */
    public Optional<SourceSection> firstDrop(Predicate<DropBounds> property) {
        return firstDrop(steps, property, 0, 0);
    }

    static Optional<SourceSection> firstDrop(List<Step> steps, Predicate<DropBounds> property, long x, long y) {
        for (Step step : steps) {
            if (property.test(step.reach().moved(x, y))) {
                return step instanceof Step.Nested nested
                        ? firstDrop(nested.structure().steps, property, x + nested.x(), y + nested.y())
                        : Optional.of(step.at());
            }
        }
        return Optional.empty();
    }

    DropBounds reach() {
        return reach;
    }

    /** How many structures lie within each other below this one. */
    int depth() {
        return depth;
    }

    void play(DropSink sink, long x, long y) {
        if (dropCount == 0) {
            return; // there may be billions of uses of nothing in here
        }
        for (Step step : steps) {
            try {
                step.play(sink, x, y);
            } catch (ProgramError e) {
                throw e.section().isPresent() ? e : ProgramError.at(step.at(), e.message());
            }
        }
    }
}
