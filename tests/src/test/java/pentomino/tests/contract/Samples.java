package pentomino.tests.contract;

import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;

/** The programs with which {@link LanguageContract} tests one language. */
public interface Samples {
    /** The language's id. */
    String id();

    /** The usual extension, with its dot. */
    String extension();

    /** A program that uses most kinds of node in loops, for long enough to be compiled, and then ends or is stopped. */
    Workload workload();

    /** A program that never ends and never waits, and uses nearly all its time in one root, which is not its first. */
    HotSpot hotSpot();

    /** The shortest program that runs for ever, or else for hours. */
    String endlessLoop();

    Stepping stepping();

    /** A program that fails at this line, of at least 2, with this in the message. */
    Failure failure();

    /** A valid program that ends within {@link #RANDOM_PROGRAM_FRAMES}, or is stopped then, with loops hot enough to compile. */
    String randomProgram(Random random);

    int RANDOM_PROGRAM_FRAMES = 60;

    /** A long run that takes new branches, deepens its stacks or fails only after it has been compiled. */
    default Optional<Workload> lateChanges() {
        return Optional.empty();
    }

    /** The other files that the samples need, by name. They are put beside each sample. */
    default Map<String, String> libraries() {
        return Map.of();
    }

    /** The program, the most frames to run, and a part of the state that it must leave. */
    record Workload(String program, long frames, Consumer<Map<String, Object>> check) {}

    /** The program, and the name and first line that a profile must show at its top. */
    record HotSpot(String program, String rootName, int line) {}

    /**
     * A program that first stops at the breakpoint's line and after a step over at the next line. The variable, which may be
     * a path such as {@code machine.pointer}, has the one value before the step and the other after.
     */
    record Stepping(String program, int breakpointLine, int nextLine, String variable, String before, String after) {}

    record Failure(String program, int line, String message) {}
}
