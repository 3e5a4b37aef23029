package pentomino.support.nodes.fastpath;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Links the operations of lines. A line that only jumps, or only tests what was just stored, then takes no operation of its own. */
final class Linker {
    private final List<Line> lines;
    private final Operand zero;
    private final Operation[] starts;

    /** The last line must be refused. */
    Linker(List<Line> lines, Operand zero) {
        this.lines = lines;
        this.zero = zero;
        this.starts = new Operation[lines.size()];
    }

    /** Gives the first operation of each line. */
    Operation[] link() {
        for (Line line : lines) {
            starts[line.index] = line.isRefused || line.operations.isEmpty()
                    ? new Operation(
                            line.index, line.isRefused ? Operation.STOP : Operation.ADD, zero, zero, zero.slot())
                    : line.operations.getFirst();
        }
        for (Line line : lines) {
            if (!line.isRefused) {
                Operation last = starts[line.index];
                for (Operation operation : line.operations) {
                    last.next = operation;
                    last = operation;
                }
                last.next = starts[line.index + 1];
                last.branch = branchAfter(line, last);
            }
        }
        return starts;
    }

    private @Nullable Branch branchAfter(Line line, Operation last) {
        Line below = lines.get(line.index + 1);
        if (line.test != null) {
            return branch(line, line.test);
        }
        if (line.target != below.index || onlyJumps(below)) {
            Edge always = edge(line, true, null, false);
            return new Branch(0, 0, always, always);
        }
        return !line.operations.isEmpty() && below.test != null && onlyReads(below, last.destination)
                ? branch(below, below.test)
                : null;
    }

    private Branch branch(Line line, Line.Test test) {
        return new Branch(
                test.lowest(),
                test.highest(),
                edge(line, test.jumpsInside(), test, true),
                edge(line, !test.jumpsInside(), test, false));
    }

    private Edge edge(Line line, boolean jumps, Line.@Nullable Test test, boolean isInside) {
        int from = line.index;
        int to = jumps ? line.target : from + 1;
        int repeated = from + 1 - to;
        if (to > from && onlyJumps(lines.get(to))) {
            from = to;
            to = lines.get(from).target;
            repeated += from + 1 - to;
        }
        if (test == null) {
            return new Edge(starts[to], from, repeated, Edge.NO_VALUE, null, false);
        }
        int value = isInside || test.valueInside() == Edge.NO_VALUE ? test.valueInside() : 1 - test.valueInside();
        return new Edge(starts[to], from, repeated, value, test.profile(), jumps == test.outcomeOfJump());
    }

    private static boolean onlyJumps(Line line) {
        return !line.isRefused && line.operations.isEmpty();
    }

    private boolean onlyReads(Line line, int slot) {
        if (line.isRefused || line.operations.size() != 1) {
            return false;
        }
        Operation only = line.operations.getFirst();
        return only.code == Operation.ADD
                && only.xSlot == slot
                && only.xLiteral == 0
                && only.ySlot == zero.slot()
                && only.yLiteral == 0
                && only.destination == zero.slot() + 1;
    }
}
