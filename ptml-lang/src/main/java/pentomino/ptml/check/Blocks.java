package pentomino.ptml.check;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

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
    Optional<String> faultAt(int index) {
        if (partners[index] != UNMATCHED) {
            return Optional.empty();
        }
        return switch (flows.get(index)) {
            case OPENS_BLOCK -> Optional.of("ENDIF not found");
            case OPENS_LOOP, LEAVES_LOOP -> Optional.of("NEXT not found");
            case CLOSES_BLOCK -> Optional.of("ENDIF without IF");
            case CLOSES_LOOP -> Optional.of("NEXT without FOR");
            case PLAIN, DIRECTIVE, CALLS, ENDS -> Optional.empty();
        };
    }

    private void pair(int opener, Deque<Integer> closers) {
        if (!closers.isEmpty()) {
            partners[opener] = closers.pop();
            partners[partners[opener]] = opener;
        }
    }
}
