package pentomino.ptml.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.parser.Line;
import pentomino.ptml.parser.Listing;
import pentomino.support.errors.Problem;

/** Finds drawing that goes round a GOTO loop, with no way on to a command that shows it. */
final class FrameCheck {
    private static final Set<String> SHOWING = Set.of("VSYNC", "PAUSE", "HALT", "INPUT", "RESET");

    private final Listing listing;
    private final ListingCheck check;
    private final List<Line.Statement> lines;

    /** The end of the program has the index after the last line; the one after that stands for "any subroutine returns". */
    private final int end;

    private final List<List<Integer>> successors = new ArrayList<>();
    private final List<List<Integer>> predecessors = new ArrayList<>();

    private FrameCheck(Listing listing, ListingCheck check) {
        this.listing = listing;
        this.check = check;
        this.lines = listing.statements();
        this.end = lines.size();
        for (int i = 0; i < end + 2; i++) {
            successors.add(new ArrayList<>(1));
            predecessors.add(new ArrayList<>(1));
        }
        IntStream.range(0, end).forEach(this::link);
    }

    /** All the listing's lines must fit their commands. */
    static Optional<Problem> problemOf(Listing listing, ListingCheck check) {
        return new FrameCheck(listing, check).firstUnseen();
    }

    static boolean draws(Line.Statement line) {
        String name = line.name();
        return name.startsWith("PRINT")
                || name.startsWith("PUT")
                || name.equals("RECT")
                || name.equals("FILL")
                || name.equals("DRAW");
    }

    private Optional<Problem> firstUnseen() {
        BitSet runs = reached(successors, IntStream.of(0));
        BitSet leadsToShow = reached(
                predecessors,
                IntStream.rangeClosed(0, end)
                        .filter(i -> i == end || SHOWING.contains(lines.get(i).name())));
        BitSet leadsToLoop = reached(predecessors, IntStream.range(0, end).filter(this::jumpsBack));
        return IntStream.range(0, end)
                .filter(i -> runs.get(i) && draws(lines.get(i)) && leadsToLoop.get(i) && !leadsToShow.get(i))
                .mapToObj(i -> Problem.at(
                                lines.get(i).nameSection(), "this is drawn, but no frame is ever shown after it")
                        .note("the screen changes only at VSYNC, PAUSE, INPUT, HALT or the program's end")
                        .help("put VSYNC in the loop, before its GOTO"))
                .findFirst();
    }

    private boolean jumpsBack(int index) {
        return lines.get(index).name().endsWith("GOTO") && targetOf(index) <= index;
    }

    private int targetOf(int index) {
        return lines.get(index).arguments().getLast() instanceof Argument.Name(String label)
                ? listing.labels().getOrDefault(label, end)
                : end;
    }

    private void link(int index) {
        String name = lines.get(index).name();
        int partner = check.blocks().partnerOf(index);
        if (check.flowAt(index) != Flow.ENDS) {
            link(index, index + 1);
        }
        if (partner != Blocks.UNMATCHED && check.flowAt(index) != Flow.CLOSES_BLOCK) {
            link(index, partner);
        }
        if (check.flowAt(index) == Flow.CALLS) {
            link(index, targetOf(index));
            link(end + 1, index + 1);
        } else if (name.endsWith("GOTO")) {
            link(index, targetOf(index));
        } else if (name.equals("RET")) {
            link(index, end + 1);
        }
    }

    private void link(int from, int to) {
        successors.get(from).add(to);
        predecessors.get(to).add(from);
    }

    private static BitSet reached(List<List<Integer>> edges, IntStream starts) {
        BitSet reached = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>();
        starts.forEach(waiting::push);
        while (!waiting.isEmpty()) {
            int next = waiting.pop();
            if (!reached.get(next)) {
                reached.set(next);
                edges.get(next).forEach(waiting::push);
            }
        }
        return reached;
    }
}
