package pentomino.tetromino.linker.memorycode;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pentomino.support.errors.Problem;

/**
 * The computer's two cycles, which are generated for the size of its memory. The state register slides past every byte,
 * leftward in the one and rightward in the other, and then the instruction that it picked up is executed.
 */
public record CyclePrograms(MemoryProgram left, MemoryProgram right) {
    /** What the array has beyond memory: two bytes of padding, and the state register. */
    public static final int EXTRA_BYTES = 23;

    public static final int MOST_LOOKUPS = 1 << 25;

    private static final List<String> AT_EACH_BYTE = List.of("FETCH", "EXECUTE_LOAD_STORE");
    private static final String SLIDE_LEFT = "SLIDE_STATE_REG_LEFT";
    private static final String SLIDE_RIGHT = "SLIDE_STATE_REG_RIGHT";
    private static final List<String> AT_THE_END = List.of(
            "ASSIGN_LOADED",
            "INCREMENT_P",
            "DECODE_EXECUTE_TRANSFER",
            "DECODE_EXECUTE_ARITHMETIC_LOGIC",
            "DECODE_EXECUTE_SET",
            "DECODE_EXECUTE_BRANCH",
            "DECODE_LOAD_STORE");
    static final List<String> PARTS = Stream.of(AT_EACH_BYTE, List.of(SLIDE_LEFT, SLIDE_RIGHT), AT_THE_END)
            .flatMap(List::stream)
            .toList();

    /** Links the cycles for an assembly program of this length. What is wrong with them goes to the linker's problems. */
    public static CyclePrograms link(MemoryLinker linker, Source program, int length) {
        SourceSection start = program.createSection(0, 0);
        Map<String, Component> parts = new HashMap<>();
        if (length == 0) {
            linker.report(
                    Problem.at(start, "the program is empty, but the computer needs at least one byte of memory"));
        } else if (PARTS.stream().noneMatch(linker::knows)) {
            linker.report(Problem.at(start, """
                    there is no computer to run this on: FETCH.mc and its other memory code were not found
                    note: give --path the folder code of meatfighter/tetromino-computer, or put this file below it"""));
        } else {
            PARTS.forEach(name -> linker.resolve(name, start, 1).ifPresent(part -> parts.put(name, part)));
        }
        CyclePrograms cycles = new CyclePrograms(
                generate("CYCLE_LEFT", parts, start, length, true),
                generate("CYCLE_RIGHT", parts, start, length, false));
        cycles.left
                .firstLookupOutside(length + EXTRA_BYTES)
                .or(() -> cycles.right.firstLookupOutside(length + EXTRA_BYTES))
                .ifPresent(linker::report);
        if (Math.max(cycles.left.lookupCount(), cycles.right.lookupCount()) > MOST_LOOKUPS) {
            linker.report(Problem.at(start, "a cycle of this computer has more than " + MOST_LOOKUPS + " look-ups"));
        }
        return cycles;
    }

    private static MemoryProgram generate(
            String name, Map<String, Component> parts, SourceSection start, int length, boolean leftward) {
        List<MemoryProgram.Step> steps = new ArrayList<>();
        List<String> slide = List.of(leftward ? SLIDE_LEFT : SLIDE_RIGHT);
        for (int i = 0; i < length; i++) {
            int address = leftward ? length - 1 - i : i;
            for (List<String> names : List.of(AT_EACH_BYTE, i == length - 1 ? AT_THE_END : slide)) {
                for (String part : names) {
                    Component component = parts.get(part);
                    if (component != null) {
                        steps.add(new MemoryProgram.Step(component, address, start));
                    }
                }
            }
        }
        return new MemoryProgram(name, start.getSource(), steps);
    }
}
