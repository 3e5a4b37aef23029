package pentomino.tuga.nodes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pentomino.support.flow.JumpTable;
import pentomino.tuga.parser.Syntax;
import pentomino.tuga.runtime.Listing;

/** What a file's labels and jumps say of its shape: where its subroutines start, and where it loops. */
final class Outline {
    private static final Set<String> EXITS = Set.of("RET", "STOP", "RESET");
    private static final Set<String> SKIPS = Set.of("IF", "IFKEYDOWN", "IFKEYUP");

    /** The line number of each label that is not computed. */
    private final Map<Syntax.Label, Integer> labelLines = new LinkedHashMap<>();

    private final List<Syntax.Line> lines;
    private boolean hasComputedLabels;

    Outline(List<Syntax.Line> lines) {
        this.lines = lines;
        for (Syntax.Line line : lines) {
            Syntax.Label label = labelOf(line);
            if (label != null && commandOf(line).equals("LABEL")) {
                hasComputedLabels |= label instanceof Syntax.ComputedLabel;
                if (!(label instanceof Syntax.ComputedLabel)) {
                    labelLines.putIfAbsent(label, line.number());
                }
            }
        }
    }

    Map<Syntax.Label, Integer> labelLines() {
        return labelLines;
    }

    boolean hasComputedLabels() {
        return hasComputedLabels;
    }

    /**
     * The names of the file's parts, by the indexes of their first lines. A part starts at a label that a GOSUB names, and
     * at one that the part above it neither falls into nor jumps to, which must be for computed or outside calls.
     */
    Map<Integer, String> partNames(String firstName) {
        Set<Syntax.Label> called = new HashSet<>();
        for (Syntax.Line line : lines) {
            Syntax.Label label = labelOf(line);
            if (label != null && isFixed(label) && commandOf(line).equals("GOSUB")) {
                called.add(label);
            }
        }
        Map<Integer, String> names = new HashMap<>(Map.of(0, firstName));
        Set<Syntax.Label> jumpedTo = new HashSet<>();
        boolean fallsThrough = true;
        String previous = "";
        for (Syntax.Line line : lines) {
            String command = commandOf(line);
            Syntax.Label label = labelOf(line);
            if (label != null && isFixed(label)) {
                if (!command.equals("LABEL")) {
                    jumpedTo.add(label);
                } else if (called.contains(label) || !(fallsThrough || jumpedTo.contains(label))) {
                    names.put(line.number() - 1, Listing.nameOf(label));
                    jumpedTo = new HashSet<>();
                }
            }
            if (!(line.content() instanceof Syntax.Remark)) {
                fallsThrough = !EXITS.contains(command) || SKIPS.contains(previous);
                previous = command;
            }
        }
        return names;
    }

    List<JumpTable.Loop> loops() {
        List<JumpTable.Loop> loops = new ArrayList<>();
        for (Syntax.Line line : lines) {
            Syntax.Label label = labelOf(line);
            Integer target = label != null && isFixed(label) ? labelLines.get(label) : null;
            if (target != null && target < line.number() && !commandOf(line).equals("GOSUB")) {
                loops.add(new JumpTable.Loop(target, line.number() - 1));
            }
        }
        return loops;
    }

    private static boolean isFixed(Syntax.Label label) {
        return !(label instanceof Syntax.ComputedLabel);
    }

    private static String commandOf(Syntax.Line line) {
        return line.content() instanceof Syntax.Instruction instruction
                ? instruction.command().name()
                : "";
    }

    private static Syntax.@Nullable Label labelOf(Syntax.Line line) {
        if (!(line.content() instanceof Syntax.Instruction instruction)) {
            return null;
        }
        return switch (instruction.argument()) {
            case Syntax.Label label -> label;
            case Syntax.CodeAndLabel both -> both.label();
            default -> null;
        };
    }
}
