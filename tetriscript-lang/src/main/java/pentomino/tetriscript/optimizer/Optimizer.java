package pentomino.tetriscript.optimizer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pentomino.tetriscript.optimizer.Operation.Add;
import pentomino.tetriscript.optimizer.Operation.Loop;
import pentomino.tetriscript.optimizer.Operation.Move;
import pentomino.tetriscript.optimizer.Operation.Multiply;
import pentomino.tetriscript.optimizer.Operation.Scan;
import pentomino.tetriscript.optimizer.Operation.Store;
import pentomino.tetriscript.optimizer.Operation.Term;
import pentomino.tetriscript.parser.RowTable;

/** Turns a loop's rows into one {@link Operation}. It is not safe for threads. */
public final class Optimizer {
    private static final int BYTE = 0xff;

    private final RowTable rows;
    private final Map<Integer, Operation> loops = new HashMap<>();

    public Optimizer(RowTable rows) {
        this.rows = rows;
    }

    /** The loop that starts at this row, which {@link LoopAnalysis} must have found fit. */
    public Operation loop(int start) {
        Operation loop = loops.get(start);
        if (loop == null) {
            loop = optimize(start);
            if (loop instanceof Loop) {
                loops.put(start, loop);
            }
        }
        return loop;
    }

    private BlockBuilder body(int start, Map<Integer, Integer> knownValues) {
        BlockBuilder block = new BlockBuilder(knownValues);
        int row = start + 1;
        while (row < rows.partner(start)) {
            int count = rows.count(row);
            switch (rows.instruction(row)) {
                case RIGHT -> block.move(count);
                case LEFT -> block.move(-count);
                case INCREMENT -> block.add(count);
                case DECREMENT -> block.add(-count);
                case OUT -> block.write(count);
                case IN -> block.read(count);
                case LOOP_START -> {
                    block.loop(loop(row));
                    row = rows.partner(row);
                }
                case LOOP_END, NOP -> {}
            }
            row++;
        }
        return block;
    }

    private Operation optimize(int row) {
        BlockBuilder block = body(row, Map.of());
        List<Operation> body = block.finish();
        if (body.size() == 1 && body.getFirst() instanceof Move move) {
            return new Scan(row, move.distance());
        }
        if (counterStep(body) % 2 != 0) {
            List<Operation> once = new ArrayList<>(body);
            once.removeIf(Add.class::isInstance);
            once.add(allTurns(body));
            return once.size() == 1 ? once.getFirst() : new Loop(row, List.copyOf(once), true, block.drift());
        }
        if (!block.isOnZero() && body.stream().allMatch(Operation.Arithmetic.class::isInstance)) {
            foldLaterTurns(row, block);
        }
        return new Loop(row, block.finish(), block.isOnZero(), block.drift());
    }

    /** A first turn leaves its scratch cells with known values, and given those the later turns may only add constants. */
    private void foldLaterTurns(int row, BlockBuilder firstTurn) {
        Map<Integer, Integer> known = firstTurn.knownValues();
        List<Operation> later = new ArrayList<>(body(row, known).finish());
        later.removeIf(operation ->
                operation instanceof Store store && known.getOrDefault(store.offset(), -1) == store.value());
        if (counterStep(later) % 2 != 0 && later.stream().allMatch(Add.class::isInstance)) {
            firstTurn.loop(allTurns(later));
        }
    }

    /** What a body's additions come to. An odd step takes any value to 0, in a number of turns that is a multiple of it. */
    private static Operation allTurns(List<Operation> body) {
        int turnsPerUnit = inverse(-counterStep(body));
        List<Term> terms = new ArrayList<>();
        for (Operation operation : body) {
            if (operation instanceof Add add && add.offset() != 0) {
                terms.add(new Term(add.offset(), (add.amount() * turnsPerUnit) & BYTE, 0, true));
            }
        }
        return terms.isEmpty() ? new Store(0, 0) : new Multiply(0, List.copyOf(terms), 0);
    }

    /** What a body adds to the loop's own cell if it only adds and stores constants, and otherwise 0. */
    private static int counterStep(List<Operation> body) {
        int step = 0;
        for (Operation operation : body) {
            if (operation instanceof Add add) {
                step += add.offset() == 0 ? add.amount() : 0;
            } else if (!(operation instanceof Store)) {
                return 0;
            }
        }
        return step;
    }

    /** The inverse of an odd number modulo 256, by Newton's method: each round doubles the three bits that are right. */
    private static int inverse(int odd) {
        int guess = odd * (2 - odd * odd);
        return (guess * (2 - odd * guess)) & BYTE;
    }
}
