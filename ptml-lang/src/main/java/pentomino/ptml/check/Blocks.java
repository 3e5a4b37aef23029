package pentomino.ptml.check;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import pentomino.ptml.parser.Line;
import pentomino.support.errors.Problem;

/** Finds the ENDIF or NEXT that belongs to a command. Jumps ignore blocks, so a missing one is no fault until it is needed. */
public final class Blocks {
    public static final int UNMATCHED = -1;

    private final List<Flow> flows;
    private final int[] partners;

    Blocks(List<Flow> flows) {
        this.flows = flows;
        this.partners = new int[flows.size()];
        Arrays.fill(partners, UNMATCHED);
        Deque<Integer> blockEnds = new ArrayDeque<>();
        Deque<Integer> loopEnds = new ArrayDeque<>();
        for (int i = flows.size() - 1; i >= 0; i--) {
            switch (flows.get(i)) {
                case CLOSES_BLOCK -> blockEnds.push(i);
                case CLOSES_LOOP -> loopEnds.push(i);
                case OPENS_BLOCK -> pair(i, blockEnds);
                case OPENS_LOOP -> pair(i, loopEnds);
                case LEAVES_LOOP -> partners[i] = Objects.requireNonNullElse(loopEnds.peek(), UNMATCHED);
                case PLAIN, DIRECTIVE, CALLS, ENDS -> {}
            }
        }
    }

    /** The index of the command that closes or opens this one, or {@link #UNMATCHED}. */
    public int partnerOf(int index) {
        return partners[index];
    }

    /** What to warn of, if the command lacks a partner. */
    Optional<Problem> faultAt(int index, Line.Statement line) {
        if (partners[index] != UNMATCHED) {
            return Optional.empty();
        }
        return switch (flows.get(index)) {
            case OPENS_BLOCK ->
                fault(line, "ENDIF not found", "end this block with ENDIF, even if it has only one line");
            case OPENS_LOOP -> fault(line, "NEXT not found", "end this loop with NEXT");
            case LEAVES_LOOP ->
                fault(line, "NEXT not found", "this works between FOR and NEXT; leave any other loop with GOTO");
            case CLOSES_BLOCK -> fault(line, "ENDIF without IF", "remove it; IF.GOTO and IF.CALL open no block");
            case CLOSES_LOOP -> fault(line, "NEXT without FOR", "start the loop with a line such as FOR i,0,10");
            case PLAIN, DIRECTIVE, CALLS, ENDS -> Optional.empty();
        };
    }

    private static Optional<Problem> fault(Line.Statement line, String message, String help) {
        return Optional.of(Problem.at(line.nameSection(), message).help(help));
    }

    private void pair(int opener, Deque<Integer> closers) {
        if (!closers.isEmpty()) {
            partners[opener] = closers.pop();
            partners[partners[opener]] = opener;
        }
    }
}
