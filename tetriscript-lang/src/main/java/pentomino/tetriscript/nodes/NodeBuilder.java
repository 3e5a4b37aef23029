package pentomino.tetriscript.nodes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pentomino.tetriscript.nodes.loop.ArithmeticNodes;
import pentomino.tetriscript.nodes.loop.HeadNodes;
import pentomino.tetriscript.nodes.loop.LoopNodes;
import pentomino.tetriscript.nodes.loop.LoopTarget;
import pentomino.tetriscript.nodes.loop.LoopTargets;
import pentomino.tetriscript.nodes.loop.ScanNode;
import pentomino.tetriscript.nodes.loop.TapeNode;
import pentomino.tetriscript.optimizer.Operation;

/** Turns operations into nodes, and decides by their weight what becomes a {@link LoopTarget} of its own. */
final class NodeBuilder {
    /** The most that a loop may weigh and still be part of the unit round it. Adding to a cell weighs 1. */
    private static final int HEAVIEST_INNER_LOOP = 100;

    /** A body that weighs more is cut into parts. */
    private static final int HEAVIEST_BODY = 300;

    private static final int LOOP_WEIGHT = 4;
    private static final int CALL_WEIGHT = 3;

    /** A node, and whether the tape's state after it is one that the rows would pass through. */
    private record Built(TapeNode node, int weight, boolean endsExactly) {}

    private final LoopTargets targets;
    private final Map<Integer, Integer> loopWeights = new HashMap<>();

    NodeBuilder(LoopTargets targets) {
        this.targets = targets;
    }

    /** The node for all of a unit. */
    TapeNode unit(Operation operation) {
        return operation instanceof Operation.Loop loop ? loop(0, loop, true) : node(0, operation);
    }

    private TapeNode node(int shift, Operation operation) {
        return switch (operation) {
            case Operation.Arithmetic arithmetic -> ArithmeticNodes.of(arithmetic);
            case Operation.Move move -> new HeadNodes.Move(move.distance());
            case Operation.InOut inOut -> new HeadNodes.InOut(shift, inOut);
            case Operation.Scan scan -> new ScanNode(targets, shift, scan);
            case Operation.Loop loop ->
                isHeavy(loop) ? new LoopNodes.Call(shift, targets.ofLoop(loop.row())) : loop(shift, loop, false);
        };
    }

    private TapeNode loop(int shift, Operation.Loop loop, boolean isUnit) {
        List<Operation> operations = loop.body();
        List<Built> body = new ArrayList<>();
        int pending = 0;
        for (int i = 0; i < operations.size(); i++) {
            Operation operation = operations.get(i);
            if (operation instanceof Operation.Move move && takesShift(operations, i + 1)) {
                pending = move.distance();
            } else {
                body.add(new Built(
                        node(pending, operation), weight(operation), !(operation instanceof Operation.Arithmetic)));
                pending = 0;
            }
        }
        TapeNode[] nodes = nodes(split(loop.row(), body));
        return loop.once()
                ? new LoopNodes.Once(shift, nodes, pending)
                : new LoopNodes.Repeat(targets, shift, loop, nodes, pending, isUnit);
    }

    /** Whether a move before this index can be left to the operation there, or to the end of the loop. */
    private static boolean takesShift(List<Operation> operations, int index) {
        return index == operations.size()
                || !(operations.get(index) instanceof Operation.Arithmetic
                        || operations.get(index) instanceof Operation.Move);
    }

    /** Replaces stretches of a body by calls, until what is left is light enough. */
    private List<Built> split(int row, List<Built> body) {
        List<Built> rest = body;
        int parts = 0;
        while (weightOf(rest) > HEAVIEST_BODY) {
            List<Built> calls = new ArrayList<>();
            int start = 0;
            int weight = 0;
            for (int i = 0; i < rest.size(); i++) {
                weight += rest.get(i).weight();
                if (weight > HEAVIEST_BODY / 2 && rest.get(i).endsExactly()) {
                    LoopTarget part = targets.ofPart(row, ++parts, nodes(rest.subList(start, i + 1)));
                    calls.add(new Built(new LoopNodes.Call(0, part), CALL_WEIGHT, true));
                    start = i + 1;
                    weight = 0;
                }
            }
            if (start == 0) {
                break;
            }
            calls.addAll(rest.subList(start, rest.size()));
            rest = calls;
        }
        return rest;
    }

    private int weight(Operation operation) {
        return switch (operation) {
            case Operation.Add _, Operation.Store _ -> 1;
            case Operation.Multiply multiply -> 1 + multiply.terms().size();
            case Operation.Move _ -> 0;
            case Operation.InOut _ -> CALL_WEIGHT;
            case Operation.Scan _ -> LOOP_WEIGHT;
            case Operation.Loop loop -> isHeavy(loop) ? CALL_WEIGHT : ownWeight(loop);
        };
    }

    private boolean isHeavy(Operation.Loop loop) {
        return ownWeight(loop) > HEAVIEST_INNER_LOOP;
    }

    private int ownWeight(Operation.Loop loop) {
        Integer known = loopWeights.get(loop.row());
        if (known != null) {
            return known;
        }
        int weight = loop.once() ? 1 : LOOP_WEIGHT;
        for (Operation operation : loop.body()) {
            weight += weight(operation);
        }
        loopWeights.put(loop.row(), weight);
        return weight;
    }

    private static int weightOf(List<Built> body) {
        return body.stream().mapToInt(Built::weight).sum();
    }

    private static TapeNode[] nodes(List<Built> body) {
        return body.stream().map(Built::node).toArray(TapeNode[]::new);
    }
}
