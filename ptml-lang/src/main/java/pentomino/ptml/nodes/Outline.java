package pentomino.ptml.nodes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.parser.Bytes;
import pentomino.ptml.parser.Line;
import pentomino.ptml.parser.Listing;
import pentomino.support.flow.JumpTable;

/** Where a program's subroutines start and its loops lie, for the {@link JumpTable} to cut it by. */
final class Outline {
    private final Map<Integer, String> names = new HashMap<>();
    private final List<JumpTable.Loop> loops = new ArrayList<>();

    /**
     * A label that is called starts a part. So does one that the part before can neither run nor jump into or over, such as
     * the main loop after the last subroutine.
     */
    Outline(Listing listing, List<Command.Flow> flows, Blocks blocks) {
        Map<Integer, String> labelAt = new HashMap<>();
        listing.labels().forEach((label, index) -> labelAt.putIfAbsent(index, label));
        for (int i = 0; i < flows.size(); i++) {
            if (flows.get(i) == Command.Flow.CALLS) {
                labelOf(listing, i)
                        .ifPresent(label -> names.put(listing.labels().get(label), Bytes.decode(label)));
            }
        }
        names.putIfAbsent(0, "main");
        int furthestJump = 0;
        for (int i = 0; i < flows.size(); i++) {
            String label = labelAt.get(i);
            if (label != null && i > furthestJump && flows.get(i - 1) == Command.Flow.ENDS) {
                names.putIfAbsent(i, Bytes.decode(label));
            }
            int target = flows.get(i) == Command.Flow.CLOSES_LOOP
                    ? blocks.partnerOf(i)
                    : flows.get(i) == Command.Flow.CALLS ? Blocks.UNMATCHED : targetOf(listing, i);
            furthestJump = Math.max(names.containsKey(i) ? i : furthestJump, target);
            if (target >= 0 && target <= i) {
                loops.add(new JumpTable.Loop(target, i));
            }
        }
    }

    Map<Integer, String> names() {
        return names;
    }

    List<JumpTable.Loop> loops() {
        return loops;
    }

    private static int targetOf(Listing listing, int index) {
        return labelOf(listing, index).map(listing.labels()::get).orElse(Blocks.UNMATCHED);
    }

    /** The label of this listing that a command names; it is always the last argument. */
    private static Optional<String> labelOf(Listing listing, int index) {
        Line.Statement statement = listing.statements().get(index);
        Command command = Commands.named(statement.name());
        return command != null
                        && command.parameters().endsWith("label")
                        && !statement.arguments().isEmpty()
                        && statement.arguments().getLast() instanceof Argument.Name(String label)
                        && listing.labels().containsKey(label)
                ? Optional.of(label)
                : Optional.empty();
    }
}
